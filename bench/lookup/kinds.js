// What a service gets beside plain parameters. Each kind has a route, in our spelling and in find-my-way's
// (`theirs`), and `request(n)`, which gives a target and the values in it.

const WORDS = ['report', 'cat', 'holiday-2026', 'main', 'index_v2', 'a', 'quarterly-figures'];
const PHRASES = ['good first issue', 'café', 'ada@example.com', 'c++', 'area/docs', '東京', '50% off'];
const word = (n) => WORDS[n % WORDS.length];
const folders = (n) => Array.from({ length: 1 + (n % 3) }, (_, depth) => word(n + depth * 3)).join('/');

export const KINDS = {
  query: {
    pattern: '/catalog?<q>&<page:uint=1>&<per_page:uint(1..100)=30>&<sort:name|date_added=name>&<archived:bool=false>',
    theirs: '/catalog',
    schema: {
      type: 'object',
      required: ['q'],
      properties: {
        q: { type: 'string' },
        page: { type: 'integer', minimum: 0, default: 1 },
        per_page: { type: 'integer', minimum: 1, maximum: 100, default: 30 },
        sort: { enum: ['name', 'date_added'], default: 'name' },
        archived: { type: 'boolean', default: false },
      },
    },
    request(n) {
      const q = n % 4 ? word(n) : PHRASES[n % PHRASES.length];
      const query = { q, page: n, per_page: 1 + (n % 100), sort: n % 3 ? 'name' : 'date_added', archived: n % 2 > 0 };
      return { target: `/catalog?${new URLSearchParams(query)}`, params: {}, query };
    },
  },

  rest: {
    pattern: '/files/**path',
    theirs: '/files/*',
    request: (n) => ({ target: `/files/${folders(n)}/${n}.txt`, params: { path: `${folders(n)}/${n}.txt` } }),
  },

  extension: {
    pattern: '/img/<name>.<ext:jpg|png>',
    theirs: '/img/:name.:ext(jpg|png)',
    request(n) {
      const params = { name: `${word(n)}${n}`, ext: n % 3 ? 'jpg' : 'png' };
      return { target: `/img/${params.name}.${params.ext}`, params };
    },
  },

  escapes: {
    pattern: '/tags/{tag}',
    request(n) {
      const tag = PHRASES[n % PHRASES.length];
      return { target: `/tags/${encodeURIComponent(tag)}`, params: { tag } };
    },
  },

  // find-my-way has no suffix after a wildcard. It matches less here, and its `path` keeps the suffix.
  suffix: {
    pattern: '/data/**path.json',
    theirs: '/data/*',
    request: (n) => ({ target: `/data/${folders(n)}.json`, params: { path: folders(n) } }),
  },

  range: {
    pattern: '/range/<from>-<to>',
    theirs: '/range/:from-:to',
    request: (n) => ({ target: `/range/${n}-${n * 7}`, params: { from: `${n}`, to: `${n * 7}` } }),
  },

  staticQuery: {
    pattern: '/status/health',
    request: (n) => ({ target: `/status/health?t=${n * 7919}`, params: {} }),
  },
};
