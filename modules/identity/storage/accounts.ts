import { violatesUnique } from '#platform/database/failures.ts';
import type { Transaction } from '#platform/database/module-database.ts';
import { Refusal } from '#platform/kernel/errors.ts';
import { Account } from '../domain/account.ts';
import type { IdentityErrorCode } from '../index.ts';

export class Accounts {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  /** The unique index decides who gets an address, also when two ask at once. */
  async add(account: Account): Promise<void> {
    try {
      await this.#em.persist(account).flush();
    } catch (error) {
      if (!violatesUnique(error, 'accounts_email')) throw error;
      throw new Refusal<IdentityErrorCode>(
        'EMAIL_TAKEN',
        'This email address has an account already.',
        ['email'],
      );
    }
  }

  get(id: string): Promise<Account> {
    return this.#em.findOneOrFail(Account, id);
  }
}
