// How a header's value is written and read, by the server and by the client.

/** The headers that HTTP defines as dates. Any other carries a `Date` as an ISO string, which keeps its milliseconds. */
export const isDateHeader = (name: string): boolean =>
  /^(date|expires|last-modified|if-(un)?modified-since|if-range|retry-after|sunset)$/i.test(name);

export function toHeaderText(name: string, value: unknown): string {
  if (!(value instanceof Date)) return String(value);
  // `toISOString` throws for an invalid date, which must not be sent.
  const iso = value.toISOString();
  return isDateHeader(name) ? value.toUTCString() : iso;
}

/** The items of a list header (RFC 9110). A comma in quotes is data, the quotes stay, and empty items are dropped. */
export function splitHeaderList(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    if (isQuoted && text[at] === '\\') at++;
    else if (text[at] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && text[at] === ',') {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...items, text.slice(start)].map((item) => item.trim()).filter(Boolean);
}
