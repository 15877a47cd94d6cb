import { basename, extname } from 'node:path';
import { parseArgs } from 'node:util';
import type { MatchOptions } from '@routype/core';
import type { Routes } from '@routype/core/internal/syntax';
import { explain, suggest, toOpenApi } from '@routype/core/internal/syntax';
import { draft } from '../draft/command';
import { buildRows, routeTable } from '../table';
import { loadInfo, readVersion } from './files';
import { loadRoutes } from './load';

const HELP = `Usage:
  routype draft -- COMMAND...       Run your tests, and write contracts for the routes that they reach
    --out FILE                        default: contracts.ts beside a tsconfig.json, else contracts.js
    --force                           replace the file if it exists

  routype routes FILE               List the routes in the order they are tried
    --json                            as JSON

  routype explain FILE METHOD URL   Say which route a request matches, and why
    --trailing-slash MODE             ignore, strict or redirect (default: the router's)
    --ignore-case                     as with caseSensitive: false

  routype openapi FILE              Print an OpenAPI document
    --title TEXT                      default: the file's name
    --api-version TEXT                default: 0.0.0
    --openapi-version TEXT            3.1.0 (the default), or one such as 3.0.3
    --server URL                      a URL for \`servers\`; may be repeated
    --info FILE                       JSON or a module with more fields: components, servers, security...

FILE is a JavaScript or TypeScript module that exports an app, a router, or its routes. It is run.
    --export NAME                     which export, if there are several
    --timeout SECONDS                 how long it may take to load (default: 10)

  routype --version`;

const FLAGS = {
  json: { type: 'boolean' },
  'trailing-slash': { type: 'string' },
  'ignore-case': { type: 'boolean' },
  title: { type: 'string' },
  'api-version': { type: 'string' },
  'openapi-version': { type: 'string' },
  server: { type: 'string', multiple: true },
  info: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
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
  exitCode?: number;
}

interface Command {
  operands: string;
  flags: (keyof Flags)[];
  run(routes: Routes, operands: string[], flags: Flags): Output | Promise<Output>;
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
      flags: ['title', 'api-version', 'openapi-version', 'server', 'info'],
      async run(routes, [file = ''], flags) {
        const { title, 'api-version': version, 'openapi-version': openapi, server } = flags;
        const fromFlags = { title, version, openapi, servers: server?.map((url) => ({ url })) };
        const document = toOpenApi(routes, {
          title: basename(file, extname(file)),
          version: '0.0.0',
          ...(flags.info !== undefined && (await loadInfo(flags.info))),
          ...Object.fromEntries(Object.entries(fromFlags).filter(([, value]) => value !== undefined)),
        });
        return { text: asJson(document), warnings: document['x-routype-warnings'] };
      },
    },
  ],
]);

/** Does what the arguments ask. Throws an error whose message is for the user. */
export async function runCommand(args: string[]): Promise<Output> {
  if (args[0] === 'draft' && !['--help', '-h'].includes(args[1] ?? '')) return draft(args.slice(1));
  const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true, strict: false });
  const [name, ...operands] = positionals;
  if (flags.help || name === 'help') return { text: HELP };
  if (flags.version && name === undefined) return { text: readVersion() };
  if (name === undefined) throw new Error('name a command: draft, routes, explain or openapi. See routype --help');

  const command = COMMANDS.get(name);
  if (!command) throw new Error(`there is no command "${name}".${suggest(name, [...COMMANDS.keys(), 'draft'])}`);
  for (const [flag, value] of Object.entries(flags)) {
    const known = [...command.flags, ...LOADING].find((own) => own === flag);
    if (!known) throw new Error(`${name} has no option --${flag}. See routype --help`);
    const wrong = [value].flat().find((each) => typeof each !== FLAGS[known].type);
    if (wrong !== undefined) throw new Error(`--${flag} takes ${wrong === true ? 'a' : 'no'} value`);
  }
  if (operands.length !== command.operands.split(' ').length)
    throw new Error(`write: routype ${name} ${command.operands}`);
  const checked = flags as Flags;
  const seconds = Number(checked.timeout ?? 10);
  if (!(seconds > 0 && seconds < 1e6)) throw new Error('--timeout takes a number of seconds');
  const { routes, silencedWarnings } = await loadRoutes(operands[0] ?? '', checked.export, seconds);
  const output = await command.run(routes, operands, checked);
  return name === 'routes' ? { ...output, warnings: silencedWarnings } : output;
}
