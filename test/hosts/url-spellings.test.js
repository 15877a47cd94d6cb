import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import { echo, hosts } from '../support/hosts.js';

const STARTS = ['/', '//', '/./', '/x/../', '/%2e/', '/%2F', '/\\', '\\', '/;/', '/.;/', '/?/../', '/#/../', ''];
const WORDS = ['admin', 'ADMIN', '%61dmin', '%2561dmin', 'admin%00', 'admin%20', 'admin.', 'admin;x', 'adm%C4%B1n'];
const JOINTS = ['/', '//', '\\', '%2F', '%5C', '/./', ';/', '#/'];
const ORIGINS = ['http://127.0.0.1', 'HTTP://127.0.0.1', 'http://a@127.0.0.1:1', 'http://', 'http:', 'ftp://127.0.0.1'];

/** Spellings of /admin/users under a mount path. A `#` or an origin makes some hosts use another parser. */
function spellings(mount) {
  const paths = [
    ...STARTS.map((start) => `${mount}${start}admin/users`),
    ...WORDS.map((word) => `${mount}/${word}/users`),
    ...JOINTS.map((joint) => `${mount}/admin${joint}users`),
    ...(mount ? [`/${mount}`, mount.toUpperCase(), mount.replace('a', '%61')].map((one) => `${one}/admin/users`) : []),
  ];
  return paths.flatMap((path) => [path, `${path}#`, ...ORIGINS.map((origin) => origin + path)]);
}

/** Over a raw socket, so that nothing is tidied or refused before it is sent. */
async function sendRaw(port, target) {
  const socket = connect(port, '127.0.0.1');
  socket.write(`GET ${target} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n`);
  return Buffer.concat(await socket.toArray()).toString();
}

describe.each(hosts)('$name', (host) => {
  test.each(['', '/api'])('no spelling gets past a guard on %s/admin', async (mount) => {
    const routes = [
      host.route('secret', '/admin/users', { GET: echo(host) }),
      host.route('secrets', '/admin/**rest', { GET: echo(host) }),
      host.route('open', '/open', { GET: echo(host) }),
    ];
    const { port } = await host.serve(host.typedRouter(routes), {
      prefix: mount || undefined,
      guardAt: `${mount}/admin`,
    });
    expect(await sendRaw(port, `${mount}/open`)).toContain('"open"');
    expect(await sendRaw(port, `${mount}/admin/users`)).toContain(' 401 ');

    const reached = [];
    for (const target of spellings(mount)) if (/"secrets?"/.test(await sendRaw(port, target))) reached.push(target);
    expect(reached).toEqual([]);
  });

  test('odd targets are never a 5xx', async () => {
    const { port } = await host.serve(host.typedRouter([host.route('any', '/**rest?<q?>', { GET: echo(host) })]));
    for (const target of ['*', '/%', '/%E9', '/%00', '/?q=%E9', '/?__proto__=1', '/\\', '//', '/[', '/é', '/a?%']) {
      expect(await sendRaw(port, target), target).toMatch(/^HTTP\/1.1 [24]/);
    }
  });
});
