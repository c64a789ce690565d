/** Where a client's request came from, and what it has used, in whichever processes it has run. */
export class Client {
  /** Unknown behind a third-party router that does not pass it on. */
  readonly address: string | undefined;
  #uses: Map<string, number> | undefined;

  constructor(address: string | undefined) {
    this.address = address;
  }

  /** Of the allowances that have a limit for one request, by name. */
  get uses(): ReadonlyMap<string, number> {
    return this.#uses ?? NONE;
  }

  /** Returns the new count. */
  addUses(allowance: string, uses: number): number {
    const count = (this.uses.get(allowance) ?? 0) + uses;
    (this.#uses ??= new Map()).set(allowance, count);
    return count;
  }
}

const NONE: ReadonlyMap<string, number> = new Map();
