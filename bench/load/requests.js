// Each kind of request, made unique by its number `n`, with the answer that it must get.

const found = (name, params, query = {}) => ({ status: 200, body: { name, params, query } });

export const KINDS = [
  (n) => ['GET', `/users/${n}`, found('user', { id: n })],
  (n) => ['GET', `/files/a/${n}/caf%C3%A9.${n}.png`, found('file', { dir: `a/${n}`, name: `café.${n}`, ext: 'png' })],
  (n) => ['GET', `/search?q=a+${n}&tag=x&tag=${n}`, found('search', {}, { q: `a ${n}`, page: 1, tag: ['x', `${n}`] })],
  (n) => ['GET', `/range/${n}-${n + 1}.x`, found('range', { from: `${n}`, to: `${n + 1}` })],
  (n) => ['HEAD', `/users/${n}`, { status: 200 }],
  (n) => ['GET', `/users/${n}/?n=${n}`, { status: 308, location: `/users/${n}?n=${n}` }],
  (n) => ['GET', `/users/x${n}`, { status: 404 }],
  (n) => ['GET', `/range/${'a-'.repeat(40)}${n}`, { status: 404 }],
  (n) => ['PUT', `/users/${n}`, { status: 405, allow: 'GET, HEAD, OPTIONS' }],
  (n) => ['GET', `/search?q=a&page=x${n}`, { status: 400, says: `x${n}` }],
  (n) => ['GET', `/files/../${n}.png`, { status: 400, says: 'dot segment' }],
  (n) => ['GET', `/range/%zz-${n}.x`, { status: 400 }],
  (n) => ['GET', `/search?q=${`${n}`.padEnd(4000, 'a')}`, { status: 414 }],
];
