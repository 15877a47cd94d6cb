import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gatherApi } from './api';
import { type Format, printSource } from './print/source';
import { printReport } from './report';
import { runRecorded } from './run';

const USAGE = 'routype draft [--out FILE] [--force] -- npm test';

const NOTHING_RECORDED =
  'no request to a route of Express, @koa/router or Fastify was recorded, so nothing was written. ' +
  'The app must run on Node inside the command, and get requests there, as from supertest or inject. ' +
  'A server that was already running, or that runs in a container, is not seen';

interface Manifest {
  readonly type?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

function readManifest(folder: string): Manifest {
  const path = join(folder, 'package.json');
  if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
  return dirname(folder) === folder ? {} : readManifest(dirname(folder));
}

function formatOf(file: string): Format {
  const extension = extname(file);
  if (!/^\.[cm]?[jt]s$/.test(extension)) throw new Error(`--out must name a .ts or a .js file, not ${file}`);
  const { type, dependencies, devDependencies } = readManifest(dirname(resolve(file)));
  const installed = { ...dependencies, ...devDependencies };
  return {
    isTypeScript: extension.endsWith('ts'),
    isCommonJs: extension === '.cjs' || (extension === '.js' && type !== 'module'),
    packageName: '@routype/core' in installed && !('routype' in installed) ? '@routype/core' : 'routype',
  };
}

function readArguments(args: readonly string[]): { file: string; force: boolean; command: string[] } {
  const end = args.indexOf('--');
  if (end < 0 || end === args.length - 1) throw new Error(`put the command that runs your app after --: ${USAGE}`);
  try {
    const { values } = parseArgs({
      args: args.slice(0, end),
      options: { out: { type: 'string' }, force: { type: 'boolean' } },
    });
    const file = values.out ?? (existsSync('tsconfig.json') ? 'contracts.ts' : 'contracts.js');
    return { file, force: values.force ?? false, command: args.slice(end + 1) };
  } catch (error) {
    throw new Error(`${(error as Error).message.split(/\. |\n/)[0]}. Write: ${USAGE}`);
  }
}

/** `routype draft`. Returns the report, and the exit code of the user's command. */
export async function draft(args: readonly string[]): Promise<{ text: string; exitCode: number }> {
  const { file, force, command } = readArguments(args);
  const format = formatOf(file);
  if (existsSync(file) && !force)
    throw new Error(`${file} exists. Choose another file with --out, or replace it with --force`);

  const { exitCode, entries } = await runRecorded(command);
  const api = gatherApi(entries);
  if (api.paths.length === 0) {
    const leftOut = api.inexpressible.length > 0 ? `. No pattern can express ${api.inexpressible.join(', ')}` : '';
    const failure = exitCode === 0 ? '' : `the command failed with the exit code ${exitCode}, and `;
    throw Object.assign(new Error(failure + NOTHING_RECORDED + leftOut), { exitCode: exitCode || 1 });
  }
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, printSource(api, format));
  return { text: `\n${printReport(api, file)}`, exitCode };
}
