import { execFile, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** A path from the repository's root. */
export const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Runs a program to its end, whatever its exit code. */
export const run = (command, args, { env, ...options } = {}) =>
  new Promise((resolve) => {
    const all = { env: { ...process.env, ...env }, maxBuffer: 1e8, timeout: 500_000, ...options };
    execFile(command, args, all, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });

/** Runs a program that must succeed, and gives what it printed. */
export async function output(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

export const node = (args, options) => output(process.execPath, args, options);

/** Starts a Node program that lives until the running test ends. Gives what it has printed, once that holds `text`. */
export function startUntil(text, args, { env, ...options }) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, ...options });
  onTestFinished(() => child.kill());
  let printed = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        printed += chunk;
        if (printed.includes(text)) resolve(printed);
      });
    }
    child.on('close', () => reject(new Error(`It ended early:\n${printed}`)));
  });
}

export const compilers = [
  ['TypeScript 5.9', inRepo('test/node_modules/typescript/bin/tsc')],
  ['TypeScript 7', inRepo('node_modules/typescript/bin/tsc')],
];
