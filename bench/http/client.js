// A load generator that costs less than the fastest server. Each connection has one request open, as most clients do.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';

const CONNECTIONS = 32;

function toBytes({ method, path, headers = {}, body = '' }) {
  const all = { host: '127.0.0.1', ...headers, ...(body && { 'content-length': Buffer.byteLength(body) }) };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`);
}

/** The body of a whole response, or `undefined` if more is to come. */
function bodyOf(text) {
  const start = text.indexOf('\r\n\r\n') + 4;
  if (start < 4) return undefined;
  const length = /content-length: (\d+)/i.exec(text.slice(0, start))?.[1];
  if (length !== undefined) return text.length >= start + Number(length) ? text.slice(start) : undefined;
  return text.endsWith('\r\n0\r\n\r\n')
    ? text
        .slice(start)
        .split('\r\n')
        .filter((_, line) => line % 2)
        .join('')
    : undefined;
}

/** Returns `send(count)`, which goes through the requests in order. Each must get a 2xx, and its `expected` body if it has one. */
export async function connectTo(port, requests) {
  const messages = requests.map(toBytes);
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1'),
  );
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  let sent = 0;

  const drive = (socket, end) =>
    new Promise((resolve, reject) => {
      let index;
      let text;
      function next() {
        if (sent >= end) return resolve(socket.removeAllListeners('data').removeAllListeners('error'));
        [index, text] = [sent++ % requests.length, ''];
        socket.write(messages[index]);
      }
      socket.on('error', reject).on('data', (chunk) => {
        text += chunk;
        const body = bodyOf(text);
        if (body === undefined) return;
        assert(text.startsWith('HTTP/1.1 2') && body === (requests[index].expected ?? body), text);
        next();
      });
      next();
    });

  function send(count) {
    const end = sent + count;
    return Promise.all(sockets.map((socket) => drive(socket, end)));
  }
  return { send, close: () => sockets.map((socket) => socket.destroy()) };
}
