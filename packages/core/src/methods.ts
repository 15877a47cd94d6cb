const NAMES =
  'ACL ALL BIND CHECKOUT CONNECT COPY DELETE GET HEAD LINK LOCK M-SEARCH MERGE MKACTIVITY MKCALENDAR MKCOL MOVE NOTIFY OPTIONS PATCH POST PROPFIND PROPPATCH PURGE PUT QUERY REBIND REPORT SEARCH SOURCE SUBSCRIBE TRACE UNBIND UNLINK UNLOCK UNSUBSCRIBE';

type Split<Text, Found = never> = Text extends `${infer Word} ${infer Rest}` ? Split<Rest, Found | Word> : Found | Text;

/** A key of a route's handlers: a method that Node knows, or `ALL`. */
export type Method = Split<typeof NAMES>;

/** Written out because core imports nothing from Node. A test holds it against `http.METHODS`. */
export const METHODS: readonly string[] = NAMES.split(' ');
