// A slow matcher, written straight from the manual's rules. It shares no code with the real one,
// tries every split of every variant of every route, and then compares the matches.
import { palindrome } from '../support/cases.js';

const integer = (shape) => (text) =>
  shape.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) + 0 : undefined;
const textual = (fits) => (text) => (fits(text) ? text : undefined);
const int = integer(/^-?[0-9]+$/);

/** Most specific first. */
const TYPES = {
  palindrome: textual(palindrome),
  uint: integer(/^[0-9]+$/),
  'int(1..9)': (text) => (int(text) >= 1 && int(text) <= 9 ? int(text) : undefined),
  int,
  float: (text) => (/^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?$/.test(text) ? Number(text) + 0 : undefined),
  bool: (text) =>
    new Map(Object.entries({ true: true, on: true, 1: true, false: false, off: false, 0: false })).get(
      text.toLowerCase(),
    ),
  str: textual((text) => /^[\p{L}\p{M}\p{Nd}]+$/u.test(text)),
  slug: textual((text) => /^[A-Za-z0-9_-]+$/.test(text)),
  'string(2..)': textual((text) => [...text].length >= 2),
  string: (text) => text,
};

/** Present before absent, from the left. */
function variants([first, ...others]) {
  if (!first) return [[]];
  const heads = first.optional ? [...variants(first.optional), []] : [[first]];
  return heads.flatMap((head) => variants(others).map((tail) => [...head, ...tail]));
}

function toSegments(pieces) {
  const segments = [];
  for (const piece of pieces) {
    if (piece.slash) segments.push([]);
    else segments.at(-1).push(piece);
  }
  const slash = segments.length === 0 || segments.at(-1).length === 0;
  return { segments: slash ? segments.slice(0, -1) : segments, slash };
}

function decoded(raw) {
  try {
    return decodeURIComponent(raw);
  } catch {
    return undefined;
  }
}

/** `rules.lenient` sets the refusals aside. */
function createReader(rules) {
  const spelling = (text) => {
    const escaped = text
      .replace(/[^ -~\p{Cs}]/gu, encodeURIComponent)
      .replace(/%[0-9a-f]{2}/gi, (hex) => hex.toUpperCase());
    return rules.caseSensitive ? escaped : escaped.toLowerCase();
  };
  const spells = (raw, literal) => spelling(raw) === spelling(encodeURI(literal));

  return (piece, raw) => {
    if (piece.literal) return spells(raw, piece.literal) ? piece.literal : undefined;
    if (piece.words) return piece.words.find((word) => spells(raw, word));
    if (piece.types && (raw === '' || raw.includes('/'))) return undefined;
    const text = decoded(raw);
    const refused =
      text === undefined ||
      text.includes('\0') ||
      text === '.' ||
      text.split(/[/\\]/).includes('..') ||
      (piece.rest && piece.name && /^[/\\]/.test(text));
    if (refused && !rules.lenient) return undefined;
    if (piece.rest || (text === undefined && piece.types.includes('palindrome'))) return text ?? raw;
    const read = (type) =>
      TYPES[type] ? TYPES[type](text ?? raw) : spells(raw, type.slice(1, -1)) ? type.slice(1, -1) : undefined;
    return piece.types.map(read).find((value) => value !== undefined);
  };
}

const isBareRest = (segment) => segment?.length === 1 && segment[0].rest;

/** The parameters of the first split that fits, each piece taking as little as it can. */
function matchVariant({ segments, slash }, path, rules) {
  const read = createReader(rules);
  const open = !slash && isBareRest(segments.at(-1));
  const text = open ? path : path.replace(/\/$/, '');
  const pieces = segments.flatMap((segment) =>
    isBareRest(segment) ? [{ ...segment[0], whole: true }] : [{ slash: true }, ...segment],
  );
  const insideEscape = (at) => [1, 2].some((back) => at >= back && /^%[0-9a-f]{2}/i.test(text.slice(at - back)));

  function take(piece, raw, isLast) {
    if (piece.slash) return raw === '/' ? raw : undefined;
    if (!piece.whole) return read(piece, raw);
    if (raw === '' || (raw === '/' && isLast && open && path.endsWith('/'))) return '';
    return raw[0] === '/' && raw !== '/' ? read(piece, raw.slice(1)) : undefined;
  }

  function from(index, at) {
    if (index === pieces.length) return at === text.length ? {} : undefined;
    for (let end = at; end <= text.length; end++) {
      const value = insideEscape(end) ? undefined : take(pieces[index], text.slice(at, end), end === text.length);
      const others = value === undefined ? undefined : from(index + 1, end);
      if (others) return pieces[index].name ? { [pieces[index].name]: value, ...others } : others;
    }
    return undefined;
  }

  const exact = open || rules.trailingSlash === 'ignore' || slash === path.endsWith('/');
  const params = exact || rules.trailingSlash !== 'strict' ? from(0, 0) : undefined;
  return params && { params, segments, exact };
}

function rankOf(segment, isLast) {
  if (!segment) return [0];
  const [first] = segment;
  const literals = -segment.reduce((count, piece) => count + (piece.literal?.length ?? 0), 0);
  if (first.rest) return [5, segment.length > 1 ? 0 : 1, isLast ? 1 : 0, literals];
  if (segment.length > 1) return [3, literals];
  if (!first.types) return [first.literal ? 1 : 2];
  return [4, Math.max(...first.types.map((type) => Object.keys(TYPES).indexOf(type))), first.types.length];
}

/** Whether `a` is more specific than `b`. Different segments of one rank go by their text, which is left open here. */
function beats(a, b, { caseSensitive }) {
  const shape = (segment) => {
    const json = JSON.stringify(segment, (key, value) => (key === 'name' || key === 'named' ? undefined : value));
    return caseSensitive ? json : json.toLowerCase();
  };
  for (let index = 0; a[index] || b[index]; index++) {
    const [ours, theirs] = [a, b].map((segments) => rankOf(segments[index], index === segments.length - 1));
    const difference = ours.map((part, place) => part - theirs[place]).find(Boolean);
    if (difference) return difference < 0;
    if (shape(a[index]) !== shape(b[index])) return false;
  }
  return false;
}

/** Every result that the rules allow. There is more than one only between segments of one rank. */
export function allowedResults(routes, settings, method, path) {
  const matching = (lenient) =>
    routes.flatMap((route) => {
      const all = variants(route.parts).map((pieces) =>
        matchVariant(toSegments(pieces), path, { ...settings, lenient }),
      );
      const first = all.find(Boolean);
      return first ? [{ route, ...first }] : [];
    });
  const takes = ({ route }) =>
    route.methods.some((own) => own === 'ALL' || own === (method === 'HEAD' ? 'GET' : method));

  const matches = matching(false);
  const takers = matches.filter(takes);
  if (takers.length > 0) {
    return takers
      .filter((match) => !takers.some((other) => beats(other.segments, match.segments, settings)))
      .map(({ route, params, exact }) => (exact ? { kind: 'found', name: route.name, params } : { kind: 'redirect' }));
  }
  const butForRefusals = matching(true);
  if (butForRefusals.some(takes) || (matches.length === 0 && butForRefusals.length > 0))
    return [{ kind: 'bad-request', status: 400 }];
  if (matches.length === 0) return [{ kind: 'not-found' }];
  const methods = matches.flatMap(({ route }) => route.methods);
  return [
    {
      kind: 'method-not-allowed',
      allow: [...new Set([...methods, ...(methods.includes('GET') ? ['HEAD'] : []), 'OPTIONS'])].sort(),
    },
  ];
}

/** The path and the query of any string, or `undefined` if it is no URL that a server is sent. */
export function splitUrl(url) {
  const [, origin, path, query = ''] = /^(https?:\/\/[^/\\?#]+)?([^?#]*)(?:\?([^#]*))?/is.exec(url);
  return path[0] === '/' || (origin && !path) ? { path: path || '/', query } : undefined;
}

/** What `?<q?>&<n:int[]>` reads from a query, or `undefined` if it is a 400. */
export function readQuery(query) {
  const valuesOf = (key) =>
    query
      .split('&')
      .filter((pair) => pair.startsWith(`${key}=`))
      .map((pair) => pair.slice(key.length + 1).replaceAll('+', ' '))
      .map((raw) => decoded(raw.replace(/%(?![0-9a-f]{2})/gi, '%25')));
  const strings = valuesOf('q');
  const n = valuesOf('n[]').flatMap((text) => (text === '' ? [] : [int(text)]));
  if (strings.length > 1 || [...strings, ...n].includes(undefined)) return undefined;
  return strings.length > 0 ? { q: strings[0], n } : { n };
}
