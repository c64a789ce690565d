/** So that one request cannot take a module's whole pool, or all of the database's cores. */
const LANES = 2;

/** What one request asks of one database or module: a little runs, and the rest waits its turn. */
export class Lanes {
  readonly #waiting: (() => void)[] = [];
  #running = 0;

  async run<Result>(send: () => Promise<Result>): Promise<Result> {
    if (this.#running < LANES) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));

    try {
      return await send();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}
