import { Duplex } from 'stream';

/** One end of a connection in memory. It has backpressure, and its peer sees it close, as with a TCP socket. */
class MemorySocket extends Duplex {
  readonly remoteAddress = '127.0.0.1';
  readonly remoteFamily = 'IPv4';
  readonly localAddress = '127.0.0.1';
  peer!: MemorySocket;
  /** Finishes the peer's write, once this end has room for more. */
  private onRead: (() => void) | undefined = undefined;

  constructor(private readonly isServer: boolean) {
    super({ allowHalfOpen: false });
  }

  override _read(): void {
    const { onRead } = this;
    this.onRead = undefined;
    onRead?.();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    const { peer } = this;
    // A later turn, as over a network. An endless response must not starve the test that would abort it.
    setImmediate(() => {
      if (peer.destroyed || peer.push(chunk)) done();
      else peer.onRead = done;
    });
  }

  override _final(done: () => void): void {
    this.peer.push(null);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    const { peer } = this;
    this._read();
    // After the bytes that are on their way. A peer that is not reading would never see the end, so it is closed too.
    setImmediate(() => {
      peer.push(null);
      setImmediate(() => peer.isServer && peer.destroy());
    });
    done(error);
  }

  address(): object {
    return { address: this.localAddress, family: this.remoteFamily, port: 80 };
  }

  setTimeout(): this {
    return this;
  }

  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }
}

export function createSocketPair(): [client: Duplex, server: Duplex] {
  const [client, server] = [new MemorySocket(false), new MemorySocket(true)];
  [client.peer, server.peer] = [server, client];
  return [client, server];
}
