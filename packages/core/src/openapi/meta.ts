import type { Side } from '../schema/json-schema';
import { isStandardSchema } from '../schema/standard';
import { isRecord } from '../values';
import type { Components } from './components';
import { typeNameOf } from './contract';

/** A copy of a part of a document, with each Standard Schema in it converted. `name` is that of its route. */
export function withJsonSchemas<Part>(
  part: Part,
  name: string,
  components: Components,
  note: (loss: string) => void,
): Part {
  function copy(value: unknown, side: Side): unknown {
    if (isStandardSchema(value))
      return components.convert(value, side, typeNameOf(name) + (side === 'input' ? 'Input' : 'Response'), note);
    if (Array.isArray(value)) return value.map((item) => copy(item, side));
    if (!isRecord(value) || Object.prototype.toString.call(value) !== '[object Object]' || 'toJSON' in value)
      return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, copy(inner, key === 'responses' ? 'output' : side)]),
    );
  }
  return copy(part, 'input') as Part;
}
