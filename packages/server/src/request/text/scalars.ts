// Text as a number, a boolean, a bigint or a date. Each function returns `undefined` for text that is not exactly one.

const NUMBER = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Parsing a bigint takes more than linear time. */
const INTEGER = /^-?\d{1,1000}$/;

const BOOLEANS = new Map([
  ['true', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['off', false],
  ['0', false],
]);

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

/** The present form of an HTTP date, and the two obsolete ones that RFC 9110 still has a server read. */
const HTTP_DATE =
  /^[A-Z][a-z]{2,8}(?:, (\d\d)[ -][A-Z][a-z]{2}[ -]\d{2,4} \d\d:\d\d:\d\d GMT| [A-Z][a-z]{2} ([ \d]\d) \d\d:\d\d:\d\d \d{4})$/;

/** Whether `Number` would change the digits of an integer, as it does those of 9007199254740993. */
export function losesDigits(text: string): boolean {
  if (text.length < 16 || !/^-?\d+$/.test(text)) return false;
  const number = Number(text);
  return !Number.isSafeInteger(number) && `${number}` !== text;
}

export const parseNumber = (text: string): number | undefined =>
  NUMBER.test(text) && !losesDigits(text) ? Number(text) : undefined;

export const parseBigint = (text: string): bigint | undefined => (INTEGER.test(text) ? BigInt(text) : undefined);

export const parseBoolean = (text: string): boolean | undefined => BOOLEANS.get(text.toLowerCase());

/** `Date` alone would take 30 February for a day in March. */
export function parseIsoDate(text: string): Date | undefined {
  const day = text.slice(0, 10);
  const isValid = ISO_DATE.test(text) && new Date(day).toJSON()?.startsWith(day) && !Number.isNaN(Date.parse(text));
  return isValid ? new Date(text) : undefined;
}

export function parseHttpDate(text: string): Date | undefined {
  const [, day, dayWithNoZone] = HTTP_DATE.exec(text) ?? [];
  const date = new Date(day ? text : dayWithNoZone ? `${text} GMT` : Number.NaN);
  return date.getUTCDate() === Number(day ?? dayWithNoZone) ? date : undefined;
}

/** What `<input type="datetime-local">` sends. It is no moment in time until someone says where. */
export const lacksTimeZone = (text: string): boolean => parseIsoDate(`${text}Z`) !== undefined;
