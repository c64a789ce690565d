import type { Transaction } from 'seamline';
import type { Account } from '../domain/account.ts';
import { AddressBook, SavedAddress } from '../domain/address-book.ts';

export class AddressBooks {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  /** The account's lock guards its book. */
  async of({ id: accountId }: Account): Promise<AddressBook> {
    const entries = await this.#em.find(SavedAddress, { accountId }, { orderBy: { id: 'asc' } });
    return new AddressBook(accountId, entries);
  }

  save(entry: SavedAddress): void {
    this.#em.persist(entry);
  }

  discard(entry: SavedAddress): void {
    this.#em.remove(entry);
  }
}
