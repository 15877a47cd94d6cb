import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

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

export const compilers = [
  ['TypeScript 5.9', inRepo('test/node_modules/typescript/bin/tsc')],
  ['TypeScript 7', inRepo('node_modules/typescript/bin/tsc')],
];
