const NAMES =
  'ACL ALL BIND CHECKOUT CONNECT COPY DELETE GET HEAD LINK LOCK M-SEARCH MERGE MKACTIVITY MKCALENDAR MKCOL MOVE NOTIFY OPTIONS PATCH POST PROPFIND PROPPATCH PURGE PUT QUERY REBIND REPORT SEARCH SOURCE SUBSCRIBE TRACE UNBIND UNLINK UNLOCK UNSUBSCRIBE';

type Split<Text, Found = never> = Text extends `${infer Word} ${infer Rest}` ? Split<Rest, Found | Word> : Found | Text;

/** A key of a route's handlers: a method that Node knows, or `ALL`. */
export type Method = Split<typeof NAMES>;

/** Written out because core imports nothing from Node. A test holds it against `http.METHODS`. */
export const METHODS: readonly string[] = NAMES.split(' ');

/** What an `Allow` header lists for routes of these methods: each once, in order. It adds to `methods`. */
export function listAllowedMethods(methods: string[]): string[] {
  if (methods.includes('GET')) methods.push('HEAD');
  methods.push('OPTIONS');
  // By insertion: for a handful of methods `sort` costs more than the whole lookup.
  const sorted: string[] = [];
  for (const method of methods) {
    if (sorted.includes(method)) continue;
    let at = sorted.length;
    for (; at > 0 && (sorted[at - 1] ?? '') > method; at--) sorted[at] = sorted[at - 1] ?? '';
    sorted[at] = method;
  }
  return sorted;
}
