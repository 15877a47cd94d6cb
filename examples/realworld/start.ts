import { FRAMEWORKS, listen } from './frameworks.js';

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

const [framework = '', port = '3000', ...others] = process.argv.slice(2);
const load = FRAMEWORKS.get(framework);
if (!load || others.length > 0) quit('Write: npm run realworld -- <express|koa|fastify> [port]');
if (!/^\d+$/.test(port) || Number(port) > 65_535) quit('The port must be a number from 0 to 65535.');

const origin = await listen((await load()).server, Number(port)).catch((error: NodeJS.ErrnoException) =>
  quit(
    `Port ${port} ${error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`}. Give another after "${framework}".`,
  ),
);

console.log(`RealWorld runs on ${framework}:

  API   ${origin}/api
  Docs  ${origin}/docs

Stop with Ctrl+C.`);
