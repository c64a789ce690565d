import { type Address, newId, notFound } from 'seamline';
import { refusal } from './refusal.ts';

const MAX_SAVED_ADDRESSES = 50;

export class SavedAddress {
  readonly id = newId();
  readonly accountId: string;
  address: Address;
  isDefault = false;

  constructor(accountId: string, address: Address) {
    this.accountId = accountId;
    this.address = address;
  }
}

/** One account's addresses, the oldest first. Unless it is empty, exactly one is the default. */
export class AddressBook {
  readonly #accountId: string;
  #entries: readonly SavedAddress[];

  constructor(accountId: string, entries: readonly SavedAddress[]) {
    this.#accountId = accountId;
    this.#entries = entries;
  }

  add(address: Address): SavedAddress {
    if (this.#entries.length >= MAX_SAVED_ADDRESSES) {
      throw refusal(
        'ADDRESS_BOOK_FULL',
        `An address book holds ${MAX_SAVED_ADDRESSES} addresses. Remove one first.`,
      );
    }

    const entry = new SavedAddress(this.#accountId, address);
    entry.isDefault = this.#entries.length === 0;
    this.#entries = [...this.#entries, entry];
    return entry;
  }

  get(id: string): SavedAddress {
    const entry = this.#entries.find((each) => each.id === id);
    if (!entry) throw notFound('saved address');
    return entry;
  }

  makeDefault(chosen: SavedAddress): void {
    for (const entry of this.#entries) entry.isDefault = entry === chosen;
  }

  /** When the default goes, the newest of the rest takes its place. */
  remove(id: string): SavedAddress {
    const removed = this.get(id);
    this.#entries = this.#entries.filter((entry) => entry !== removed);

    const newest = this.#entries.at(-1);
    if (removed.isDefault && newest) this.makeDefault(newest);
    return removed;
  }
}
