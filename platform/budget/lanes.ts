/** What one request asks of one database or module: a little runs, and the rest waits its turn. */
export class Lanes {
  readonly #waiting: (() => void)[] = [];
  readonly #count: () => number;
  #running = 0;

  /** `count` may fall while work is under way, though never below one. */
  constructor(count: () => number) {
    this.#count = count;
  }

  async run<Result>(send: () => Promise<Result>): Promise<Result> {
    if (this.#running < this.#count()) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));

    try {
      return await send();
    } finally {
      const next = this.#running <= this.#count() ? this.#waiting.shift() : undefined;
      if (next) next();
      else this.#running--;
    }
  }
}
