/** Sets by key, which are dropped as they empty. */
export class Groups<Member> {
  readonly #sets = new Map<string, Set<Member>>();
  readonly #empty: ReadonlySet<Member> = new Set();

  get(key: string): ReadonlySet<Member> {
    return this.#sets.get(key) ?? this.#empty;
  }

  add(key: string, member: Member): void {
    this.#sets.set(key, (this.#sets.get(key) ?? new Set<Member>()).add(member));
  }

  delete(key: string, member: Member): void {
    const members = this.#sets.get(key);
    members?.delete(member);
    if (members?.size === 0) this.#sets.delete(key);
  }
}
