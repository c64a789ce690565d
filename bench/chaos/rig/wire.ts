import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** A TCP relay on loopback, whose connections can be cut. Its port outlasts the server behind it. */
export class Wire implements AsyncDisposable {
  /** The port that it leads to. */
  target: number | undefined;

  readonly #server = createServer({ noDelay: true }, (caller) => this.#relay(caller));
  readonly #sockets = new Set<Socket>();
  #dropsAnswers = false;

  static async open(): Promise<Wire> {
    const wire = new Wire();
    await once(wire.#server.listen(0, LOOPBACK), 'listening');
    return wire;
  }

  get port(): number {
    return (this.#server.address() as AddressInfo).port;
  }

  get url(): string {
    return `http://${LOOPBACK}:${this.port}`;
  }

  /** Until the next cut, requests arrive and take effect, and their callers never learn of it. */
  dropAnswers(): void {
    this.#dropsAnswers = true;
  }

  cut(): void {
    for (const socket of this.#sockets) socket.destroy();
    this.#dropsAnswers = false;
  }

  [Symbol.asyncDispose](): Promise<void> {
    const closed = this.#server[Symbol.asyncDispose]();
    this.cut();
    return closed;
  }

  #relay(caller: Socket): void {
    if (this.target === undefined) return void caller.destroy();

    const server = connect({ port: this.target, host: LOOPBACK, noDelay: true });
    caller.pipe(server);
    server.on('data', (chunk) => this.#dropsAnswers || caller.write(chunk));

    for (const [socket, other] of [
      [caller, server],
      [server, caller],
    ] as const) {
      this.#sockets.add(socket);
      socket.on('error', () => undefined);
      socket.on('close', () => {
        this.#sockets.delete(socket);
        other.destroySoon();
      });
    }
  }
}
