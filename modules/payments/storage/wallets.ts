import { LockMode } from '@mikro-orm/postgresql';
import { sql, type Transaction } from 'seamline';
import { type CreditChange, CreditEntry, Wallet } from '../domain/wallet.ts';

export class Wallets {
  readonly #transaction: Transaction;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** A wallet starts empty when it is first needed. */
  async lock(customerId: string, currency: string): Promise<Wallet> {
    const { db, em } = this.#transaction;
    await db.run(sql`
      insert into payments.wallets (customer_id, currency, balance)
      values (${customerId}, ${currency}, 0)
      on conflict do nothing
    `);
    return em.findOneOrFail(
      Wallet,
      { customerId, currency },
      { lockMode: LockMode.PESSIMISTIC_WRITE },
    );
  }

  post(wallet: Wallet, change: CreditChange): CreditEntry {
    const entry = wallet.post(change);
    this.#transaction.em.persist(entry);
    return entry;
  }

  entryMadeFor(customerId: string, requestKey: string): Promise<CreditEntry | null> {
    return this.#transaction.em.findOne(CreditEntry, { customerId, requestKey });
  }

  async eraseNotesAbout(customerId: string): Promise<void> {
    await this.#transaction.em.nativeUpdate(
      CreditEntry,
      { customerId },
      { note: null, requestKey: null },
    );
  }
}
