/** One piece of work starts after this many connections in a row, so that a flood cannot stop it. */
const MOST_CONNECTIONS_IN_A_ROW = 64;

/**
 * Lets new connections in before new work starts. Node accepts one connection in each turn of its
 * event loop, and a busy server has few turns. The rest would time out in the kernel's queue, where
 * they can be neither served nor shed.
 */
export class Arrivals {
  readonly #held: (() => void)[] = [];
  #isWatching = false;
  #hasAccepted = false;
  #inARow = 0;

  noteConnection(): void {
    this.#hasAccepted = true;
    if (this.#isWatching) return;

    this.#isWatching = true;
    setImmediate(this.#endTurn);
  }

  /** While connections are coming in, work starts one piece a turn, in turns that accept none. */
  async giveWay(): Promise<void> {
    if (this.#isWatching) await new Promise<void>((resolve) => this.#held.push(resolve));
  }

  readonly #endTurn = (): void => {
    const mayBeMore = this.#hasAccepted;
    this.#hasAccepted = false;

    if (!mayBeMore || ++this.#inARow === MOST_CONNECTIONS_IN_A_ROW) {
      this.#inARow = 0;
      this.#held.shift()?.();
    }

    this.#isWatching = mayBeMore || this.#held.length > 0;
    if (this.#isWatching) setImmediate(this.#endTurn);
  };
}
