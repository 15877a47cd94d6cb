// The shared files. Their bytes are in a temporary folder, and all else is in memory.
import { createWriteStream, mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

type Entry = { id: number; name: string; size: number; owner: string; added: Date; path: string };

const PAGE_SIZE = 10;

const folder = mkdtempSync(join(tmpdir(), 'shared-files-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

/** The newest first. */
export const entries: Entry[] = [];

/** An upload's own file is removed after its request, so this keeps a copy. */
export async function save(file: File, owner: string): Promise<Entry> {
  const path = join(folder, crypto.randomUUID());
  await pipeline(file.stream(), createWriteStream(path));
  const entry = { id: entries.length + 1, name: file.name, size: file.size, owner, added: new Date(), path };
  entries.unshift(entry);
  return entry;
}

export const open = async ({ path, name }: Entry) => new File([await openAsBlob(path)], name);

export function pageBefore(id = Number.POSITIVE_INFINITY) {
  const older = entries.filter((entry) => entry.id < id);
  const items = older.slice(0, PAGE_SIZE);
  return { items, next: older.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}

/** A spreadsheet would run a cell that starts with `=`, so such a cell gets a leading `'`. */
const toCell = (text: string) => `"${text.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;

export const toCsv = () =>
  ['name,size,owner', ...entries.map(({ name, size, owner }) => `${toCell(name)},${size},${toCell(owner)}`)].join('\n');
