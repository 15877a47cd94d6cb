import { randomUUID } from 'node:crypto';
import { openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { type Entry, FOLDER_VARIABLE } from '../entries';

// Each entry is appended at once, to a file of this process or thread, as test runners end their workers without an
// `exit` event. An entry that was written before is written as its number.

const folder = process.env[FOLDER_VARIABLE];

// Taken now, as a test may mock these.
const [open, write] = [openSync, writeSync];

const numbers = new Map<string, number>();
let file: number | undefined;

export const isRecording = Boolean(folder);

export function record(entry: Entry): void {
  const line = JSON.stringify(entry);
  const number = numbers.get(line);
  if (number === undefined) numbers.set(line, numbers.size);
  else if (!('status' in entry)) return;
  file ??= open(join(folder ?? '', `${randomUUID()}.jsonl`), 'a', 0o600);
  write(file, `${number ?? line}\n`);
}

/** The recorder must never change or fail a request, whatever an app or a framework's version does. */
export function safely(work: () => unknown): void {
  try {
    work();
  } catch {}
}

/** Calls `listener` after each assignment to a property. */
export function watchProperty(holder: object, name: string, listener: (value: unknown) => void): void {
  let value: unknown = Reflect.get(holder, name);
  Object.defineProperty(holder, name, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(given) {
      value = given;
      safely(() => listener(given));
    },
  });
}
