// Serves the three examples on loopback, on PORT and the two ports after it. PORT=0 takes any free ports.
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { app as express } from './express.js';
import { app as fastify } from './fastify.js';
import { app as koa } from './koa.js';

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

const first = Number(process.env.PORT || 3000);
if (!Number.isInteger(first) || first < 0 || first > 65_533) quit('PORT must be a number from 0 to 65533.');

await fastify.ready();
const servers: [string, Server][] = [
  ['Express', createServer(express)],
  ['Koa', createServer(koa.callback())],
  ['Fastify', fastify.server],
];

const origins: string[] = [];
for (const [name, server] of servers) {
  const port = first && first + origins.length;
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    quit(
      `Port ${port}, for ${name}, ${cause}. Choose three others, such as with: PORT=${first === 4000 ? 5000 : 4000} npm start`,
    );
  });
  origins.push(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
}

const [onExpress, onKoa, onFastify] = origins;
console.log(`The same API runs on each framework:

  Express  ${onExpress}
  Koa      ${onKoa}
  Fastify  ${onFastify}

Try:

  curl -i ${onExpress}/books/2            # 200: id is the number 2
  curl -i ${onKoa}/books/two          # 404: "two" is not an int
  curl -i -X PUT ${onFastify}/books/2     # 405, with Allow
  curl -i '${onExpress}/books?limit=0'    # 400: names the key and what it takes

Stop with Ctrl+C.`);
