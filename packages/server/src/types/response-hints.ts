// The compiler explains a wrong response only on the last of many lines. These types work out a sentence about the
// mistake, which becomes part of the name of the method's type, and so is printed on the first line. Nothing here runs.
import type { ResponseOf } from '@routype/core/internal';

type Join<Path extends string, Key> = `${Path}.${Key & (string | number)}`;

type RequiredKeys<Value> = {
  [Key in keyof Value]-?: Record<never, never> extends Pick<Value, Key> ? never : Key;
}[keyof Value];

/** Names each field of `Given` that does not fit `Expected`, down to three levels. */
type WrongFields<Given, Expected, Path extends string> = Given extends Expected
  ? never
  : Path extends `${string}.${string}.${string}.${string}`
    ? `${Path} has the wrong type`
    : [Given, NonNullable<Expected>] extends [readonly (infer Item)[], readonly (infer ExpectedItem)[]]
      ? WrongFields<Item, ExpectedItem, `${Path}[]`>
      : [Given, Yielded<Expected>] extends [AsyncIterable<infer Event>, [infer Declared]]
        ? WrongEvent<Event, Declared, Path>
        : [Given, NonNullable<Expected>] extends [Record<string, unknown>, Record<string, unknown>]
          ? WrongKeys<Given, NonNullable<Expected>, Path>
          : `${Path} has the wrong type`;

/** `[what it yields]`, for the member of a body's type that is an async iterable. */
type Yielded<Body, Found = Extract<Body, AsyncIterable<unknown>>> = [Found] extends [never]
  ? undefined
  : [Found] extends [AsyncIterable<infer Event>]
    ? [Event]
    : undefined;

type WrongEvent<Event, Declared, Path extends string> = Event extends Declared
  ? never
  : [Declared] extends [{ event: infer Names extends string; data: unknown }]
    ? Event extends { event: infer Name extends string }
      ? string extends Name
        ? `${Path} yields an event whose name must be a literal. Add: as const`
        : Name extends Names
          ? WrongKeys<Event, Extract<Declared, { event: Name }>, `${Path} yields a wrong ${Name} event: event`>
          : `${Path} yields the event ${Name}, which the contract does not declare`
      : `${Path} must yield { event, data }`
    : WrongFields<Event, Declared, `${Path} yields a wrong event: data`>;

type WrongKeys<
  Given,
  Expected,
  Path extends string,
  Key extends keyof Expected = keyof Expected,
> = Key extends keyof Given
  ? WrongFields<Given[Key], Expected[Key], Join<Path, Key>>
  : Key extends RequiredKeys<Expected>
    ? `${Join<Path, Key>} is missing`
    : never;

type WithStatus<Response, Status> = Response extends { status: infer Statuses }
  ? Status extends Statuses
    ? Response
    : never
  : never;

type Explain<Returned, Response> = Returned extends Response
  ? never
  : Returned extends { status: infer Status extends number }
    ? number extends Status
      ? 'The status must be a literal. Add: as const'
      : [WithStatus<Response, Status>] extends [never]
        ? `The contract does not declare the status ${Status}`
        : WrongKeys<
              Returned,
              WithStatus<Response, Status>,
              `In the ${Status} response`
            > extends `${infer Lead}.${infer Rest}`
          ? `${Lead}, ${Rest}`
          : never
    : 'The handler must return { status, body }';

/** `never` if what a method's last handler returns is a declared response, and otherwise what is wrong with it. */
type ResponseHint<Given, Response> = Given extends (...args: never[]) => infer Returned
  ? Returned extends Response | Promise<Response>
    ? never
    : Explain<Awaited<Returned>, Response>
  : Given extends readonly [...unknown[], infer Last] | { handler: infer Last }
    ? ResponseHint<Last, Response>
    : never;

/** No handler is a string, so this is `Expected` under a name that starts with the hint. */
type WrongResponse<Hint, Expected> = Hint | Expected;

type WithHint<Hint, Expected> = [Hint] extends [never] ? Expected : WrongResponse<Hint, Expected>;

type WithHints<Expected, Given, Methods> = {
  [Key in keyof Expected]: Methods[Key & keyof Methods] extends { responses: infer Responses }
    ? WithHint<ResponseHint<Given[Key & keyof Given], ResponseOf<Responses>>, Expected[Key]>
    : Expected[Key];
} & {};

/** `Expected`, with hints if the handlers do not fit it. The `Given` branch is never taken: it is where that is inferred. */
export type Hinted<Expected, Given, Methods> = Given extends Expected
  ? Expected
  : unknown extends Given
    ? Expected
    : [Given] extends [never]
      ? Given
      : NoInfer<WithHints<Expected, Given, Methods>>;
