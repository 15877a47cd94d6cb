import { basename, extname } from 'node:path';
import { parseArgs } from 'node:util';
import type { MatchOptions } from '@routype/core';
import type { Routes } from '@routype/core/internal/syntax';
import { explain, suggest, toOpenApi } from '@routype/core/internal/syntax';
import { buildRows, routeTable } from '../table';
import { loadRoutes } from './load';

const HELP = `Usage:
  routype routes FILE               List the routes in the order they are tried
    --json                            as JSON

  routype explain FILE METHOD URL   Say what a request comes to, and why
    --trailing-slash MODE             ignore, strict or redirect (default: the router's)
    --ignore-case                     as with caseSensitive: false

  routype openapi FILE              Print an OpenAPI 3.1 document
    --title TEXT                      default: the file's name
    --api-version TEXT                default: 0.0.0

FILE is a JavaScript or TypeScript module that exports a router, or its routes. It is run.
    --export NAME                     which export, if there are several
    --timeout SECONDS                 how long it may take to load (default: 10)`;

const FLAGS = {
  json: { type: 'boolean' },
  'trailing-slash': { type: 'string' },
  'ignore-case': { type: 'boolean' },
  title: { type: 'string' },
  'api-version': { type: 'string' },
  timeout: { type: 'string' },
  export: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

/** The flags of every command. */
const LOADING: (keyof Flags)[] = ['export', 'timeout'];

export interface Output {
  text: string;
  /** Whether it is for people, and so may have colour. */
  prose?: boolean;
  warnings?: string[];
}

interface Command {
  operands: string;
  flags: (keyof Flags)[];
  run(routes: Routes, operands: string[], flags: Flags): Output;
}

const asJson = (value: unknown): string => JSON.stringify(value, null, 2);

const COMMANDS = new Map<string, Command>([
  [
    'routes',
    {
      operands: 'FILE',
      flags: ['json'],
      run: (routes, _operands, { json }) =>
        json ? { text: asJson(buildRows(routes)) } : { text: routeTable(routes), prose: true },
    },
  ],
  [
    'explain',
    {
      operands: 'FILE METHOD URL',
      flags: ['trailing-slash', 'ignore-case'],
      run(routes, [, method = '', url = ''], flags) {
        const options = {
          trailingSlash: flags['trailing-slash'],
          caseSensitive: flags['ignore-case'] ? false : undefined,
        } as MatchOptions;
        return { text: explain(routes, method.toUpperCase(), url, options), prose: true };
      },
    },
  ],
  [
    'openapi',
    {
      operands: 'FILE',
      flags: ['title', 'api-version'],
      run(routes, [file = ''], { title = basename(file, extname(file)), 'api-version': version = '0.0.0' }) {
        const document = toOpenApi(routes, { title, version });
        return { text: asJson(document), warnings: document['x-routype-warnings'] };
      },
    },
  ],
]);

/** Does what the arguments ask. Throws an error whose message is for the user. */
export async function runCommand(args: string[]): Promise<Output> {
  const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true, strict: false });
  const [name, ...operands] = positionals;
  if (flags.help || name === 'help') return { text: HELP };
  if (name === undefined) throw new Error('name a command: routes, explain or openapi. See routype --help');

  const command = COMMANDS.get(name);
  if (!command) throw new Error(`there is no command "${name}".${suggest(name, COMMANDS.keys())}`);
  for (const [flag, value] of Object.entries(flags)) {
    const known = [...command.flags, ...LOADING].find((own) => own === flag);
    if (!known) throw new Error(`${name} has no option --${flag}. See routype --help`);
    if (typeof value !== FLAGS[known].type) throw new Error(`--${flag} takes ${value === true ? 'a' : 'no'} value`);
  }
  if (operands.length !== command.operands.split(' ').length)
    throw new Error(`write: routype ${name} ${command.operands}`);
  const checked = flags as Flags;
  const seconds = Number(checked.timeout ?? 10);
  if (!(seconds > 0 && seconds < 1e6)) throw new Error('--timeout takes a number of seconds');
  const { routes, silencedWarnings } = await loadRoutes(operands[0] ?? '', checked.export, seconds);
  const output = command.run(routes, operands, checked);
  return name === 'routes' ? { ...output, warnings: silencedWarnings } : output;
}
