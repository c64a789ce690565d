import { LockMode } from '@mikro-orm/postgresql';
import { AccessDenied, type Transaction, violatesUnique } from 'seamline';
import { Account } from '../domain/account.ts';
import { refusal } from '../domain/refusal.ts';

const LOCKED = { lockMode: LockMode.PESSIMISTIC_WRITE } as const;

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
      throw refusal('EMAIL_TAKEN', 'This email address has an account already.', ['email']);
    }
  }

  get(id: string): Promise<Account> {
    return this.#em.findOneOrFail(Account, id);
  }

  lock(which: { id: string } | { email: string }): Promise<Account | null> {
    return this.#em.findOne(Account, which, LOCKED);
  }

  /** The caller's own account, which its access token can outlive. */
  async lockOwn(id: string): Promise<Account> {
    const account = await this.lock({ id });
    if (!account) throw new AccessDenied('UNAUTHENTICATED', 'This account has been deleted.');
    return account;
  }

  /** Locked in one order, so that two who leave at once cannot each count on the other to stay. */
  lockStaff(): Promise<Account[]> {
    return this.#em.find(Account, { role: 'staff' }, { ...LOCKED, orderBy: { id: 'asc' } });
  }

  /** Those that are busy are left for the next time. */
  lockVerifiedUnannounced(limit: number): Promise<Account[]> {
    return this.#em.find(
      Account,
      { emailVerified: true, verificationAnnounced: false },
      { lockMode: LockMode.PESSIMISTIC_PARTIAL_WRITE, limit },
    );
  }

  /** Its sessions and its address book go with it. */
  remove(account: Account): void {
    this.#em.remove(account);
  }
}
