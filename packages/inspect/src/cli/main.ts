import { runCommand } from './commands';

const { stdout, stderr } = process;
const print = stdout.write.bind(stdout);

/** The first line in bold, and carets in red. */
function coloured(text: string): string {
  if (!stdout.isTTY || process.env.NO_COLOR || process.env.TERM === 'dumb') return text;
  return text.replace(/^.+/, '\x1b[1m$&\x1b[0m').replace(/^( +)(\^.*)/gm, '$1\x1b[31m$2\x1b[0m');
}

// What the user's module prints must not end up in a JSON document.
stdout.write = stderr.write.bind(stderr);
// A reader such as `head` may close the pipe early.
stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

// The exits are explicit because the module may have started a server.
runCommand(process.argv.slice(2)).then(
  ({ text, prose, warnings = [], exitCode = 0 }) => {
    const notes = warnings.map((warning) => `routype: ${warning}\n`).join('');
    stderr.write(notes, () => print(`${prose ? coloured(text) : text}\n`, (error) => error || process.exit(exitCode)));
  },
  (error: unknown) => {
    const { exitCode = 1 } = Object(error) as { exitCode?: number };
    stderr.write(`routype: ${error instanceof Error ? error.message : String(error)}\n`, () => process.exit(exitCode));
  },
);
