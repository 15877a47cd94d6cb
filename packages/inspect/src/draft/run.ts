import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Counted } from './api';
import { type Entry, FOLDER_VARIABLE } from './entries';

// Runs the user's command with the recorder in each of its Node processes, and reads what they wrote.

const REQUIRE = `--require ${JSON.stringify(join(__dirname, 'record', 'preload.js'))}`;

const forShell = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A test script that sets its own `NODE_OPTIONS` drops ours. A `node` that is first on the PATH puts it back. */
function withNodeShim(folder: string, path: string): string {
  const real = path
    .split(delimiter)
    .map((each) => join(each, 'node'))
    .find(existsSync);
  if (!real || process.platform === 'win32') return path;
  const bin = join(folder, 'bin');
  const script = [
    '#!/bin/sh',
    `ours=${forShell(REQUIRE)}`,
    'case "$NODE_OPTIONS" in *"$ours"*) ;; *) export NODE_OPTIONS="$NODE_OPTIONS $ours" ;; esac',
    `exec ${forShell(real)} "$@"`,
  ];
  mkdirSync(bin);
  writeFileSync(join(bin, 'node'), `${script.join('\n')}\n`, { mode: 0o700 });
  return bin + delimiter + path;
}

/** Resolves to the exit code. Ctrl-C ends the command and not this process, which still has the draft to write. */
function runToEnd([command = '', ...args]: readonly string[], env: NodeJS.ProcessEnv): Promise<number> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { env, stdio: 'inherit', shell: process.platform === 'win32' });
    // A terminal sends its Ctrl-C to the command too, and a second one would cut its shutdown short.
    process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
    process.on('SIGTERM', () => child.kill('SIGTERM'));
    child.on('error', ({ message }) => reject(new Error(`cannot run ${command}: ${message}`)));
    child.on('exit', (code, signal) => resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  });
}

function readJournals(folder: string): Counted[] {
  const counts = new Map<string, number>();
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.jsonl'))) {
    const distinct: string[] = [];
    // The last line is empty, or was cut short when its process was killed.
    for (const line of readFileSync(join(folder, file), 'utf8').split('\n').slice(0, -1)) {
      if (line.startsWith('{')) distinct.push(line);
      const text = line.startsWith('{') ? line : (distinct[Number(line)] ?? '');
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  return [...counts].map(([text, count]) => [JSON.parse(text) as Entry, count]);
}

export async function runRecorded(command: readonly string[]): Promise<{ exitCode: number; entries: Counted[] }> {
  const folder = mkdtempSync(join(tmpdir(), 'routype-draft-'));
  try {
    const { NODE_OPTIONS = '', PATH = '' } = process.env;
    const env = {
      ...process.env,
      [FOLDER_VARIABLE]: folder,
      NODE_OPTIONS: `${NODE_OPTIONS} ${REQUIRE}`.trim(),
      PATH: withNodeShim(folder, PATH),
    };
    const exitCode = await runToEnd(command, env);
    return { exitCode, entries: readJournals(folder) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
