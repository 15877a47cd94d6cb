import { type Blob, File } from 'buffer';
import { randomUUID } from 'crypto';
import { promises as fs, openAsBlob } from 'fs';
import type { ServerResponse } from 'http';
import { tmpdir } from 'os';
import { join } from 'path';

/** Bytes are written in batches of this size, and the client waits while one is. */
const BATCH_BYTES = 512 * 1024;

/**
 * The files of one request, in a folder that only this user can read. They are written one after the other, so a
 * request has one descriptor open. The folder is removed once the response has closed and nothing holds it.
 */
export class Uploads {
  private folder: string | undefined = undefined;
  private file: { readonly path: string; readonly handle: fs.FileHandle } | undefined = undefined;
  private batch: Buffer[] = [];
  private batchSize = 0;
  /** Each operation on the disk waits for the one before it. After a failure all the rest fail too. */
  private queue: Promise<unknown> = Promise.resolve();
  private hasUnawaitedWork = false;
  private holders = 0;
  private isRemoved = false;

  constructor(res: ServerResponse) {
    // An earlier step may have responded, and then passed the request on.
    if (!res.writableFinished) res.once('close', this.hold());
  }

  /** Keeps the files until the returned function is called. */
  hold(): () => void {
    this.holders++;
    return () => {
      this.holders--;
      // Not at once: between the end of the body and the start of the handler, nothing may hold them.
      setImmediate(() => this.holders === 0 && this.remove());
    };
  }

  /** Adds bytes to the present file. */
  write(bytes: Buffer): void {
    this.batch.push(bytes);
    this.batchSize += bytes.length;
    if (this.batchSize >= BATCH_BYTES) this.writeBatch();
  }

  /** Ends the present file. The next `write` starts another. */
  finish(type: string, name?: string): Promise<Blob> {
    this.writeBatch();
    return this.enqueue(async () => {
      const { path, handle } = await this.open();
      this.file = undefined;
      await handle.close();
      const blob = await openAsBlob(path, { type });
      return name === undefined ? blob : new File([blob], name, { type });
    });
  }

  /** What to wait for before more bytes are read, if anything. */
  drain(): Promise<void> | undefined {
    if (!this.hasUnawaitedWork) return undefined;
    this.hasUnawaitedWork = false;
    return this.queue.then(() => {});
  }

  private writeBatch(): void {
    const { batch, batchSize } = this;
    [this.batch, this.batchSize] = [[], 0];
    if (batchSize === 0) return;
    this.enqueue(async () => {
      const { handle } = await this.open();
      const { bytesWritten } = await handle.writev(batch);
      // A disk that fills up takes only a part, and reports its error for the rest.
      if (bytesWritten < batchSize) await handle.appendFile(Buffer.concat(batch).subarray(bytesWritten));
    });
  }

  private enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(() => {
      if (this.isRemoved) throw new Error('The upload has been removed, as its response has closed.');
      return work();
    });
    // `drain` reports a failure. Until it is called, that must not count as unhandled.
    result.catch(() => {});
    this.queue = result;
    this.hasUnawaitedWork = true;
    return result;
  }

  private async open(): Promise<NonNullable<Uploads['file']>> {
    this.folder ??= await fs.mkdtemp(join(tmpdir(), 'routype-'));
    if (this.file) return this.file;
    const path = join(this.folder, randomUUID());
    this.file = { path, handle: await fs.open(path, 'wx', 0o600) };
    return this.file;
  }

  private async remove(): Promise<void> {
    if (this.isRemoved) return;
    this.isRemoved = true;
    await this.queue.catch(() => {});
    await this.file?.handle.close().catch(() => {});
    try {
      if (this.folder) await fs.rm(this.folder, { recursive: true, force: true });
    } catch (error) {
      console.error('routype: an upload could not be removed:', error);
    }
  }
}
