import type { Values } from '@routype/core/internal';
import type { ExpectedType } from './expected-type';
import { parseIsoDate } from './scalars';

/** A copy of parsed JSON with a `Date` for each ISO string where one is expected. The same value if there is none. */
export function reviveDates(value: unknown, declared: ExpectedType): unknown {
  if (declared.isUnknown || !declared.schema.hasDates) return value;
  if (typeof value === 'string') {
    const isDate = declared.allows('date') && !declared.acceptsString(value) && !declared.isPreprocessed;
    return (isDate && parseIsoDate(value)) || value;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.map((item, index) => reviveDates(item, declared.item(index)));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  const fields = value as Values;
  const expected = declared.narrow((name) => fields[name]);
  let copy = fields;
  for (const key of Object.keys(fields)) {
    const revived = reviveDates(fields[key], expected.property(key));
    if (revived === fields[key]) continue;
    if (copy === fields) copy = { ...fields };
    copy[key] = revived;
  }
  return copy;
}
