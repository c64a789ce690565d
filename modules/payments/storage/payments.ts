import { LockMode } from '@mikro-orm/postgresql';
import { type Queries, sql, type Transaction } from 'seamline';
import { Payment } from '../domain/payment.ts';

const FOR_UPDATE = { lockMode: LockMode.PESSIMISTIC_WRITE } as const;

/** False if the order has a payment, or a tombstone, already. One statement, so it needs no transaction. */
export async function addPayment(db: Queries, payment: Payment): Promise<boolean> {
  const { orderId, id, customerId, currency, amount, status, provider, cancelRequested } = payment;
  const added = await db.run(sql`
    insert into payments.payments
      (order_id, id, customer_id, currency, amount, status, provider, cancel_requested)
    values
      (${orderId}, ${id}, ${customerId}, ${currency}, ${amount}, ${status}, ${provider}, ${cancelRequested})
    on conflict do nothing
  `);
  return added === 1;
}

/** A payment's lock also guards its refunds and disputes. Take it before a wallet's. */
export class Payments {
  readonly #transaction: Transaction;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  add(payment: Payment): Promise<boolean> {
    return addPayment(this.#transaction.db, payment);
  }

  lock(orderId: string): Promise<Payment> {
    return this.#transaction.em.findOneOrFail(Payment, { orderId }, FOR_UPDATE);
  }

  lockIfAny(orderId: string): Promise<Payment | null> {
    return this.#transaction.em.findOne(Payment, { orderId }, FOR_UPDATE);
  }

  /** The usual end of a checkout, in one statement. False if anything else came to the payment first. */
  async captureIfUndisturbed(orderId: string): Promise<boolean> {
    const captured = await this.#transaction.db.run(sql`
      update payments.payments set status = 'CAPTURED'
      where order_id = ${orderId} and status = 'PENDING' and not cancel_requested
        and provider_error is null
    `);
    return captured === 1;
  }

  async noteDeletionOf(customerId: string): Promise<void> {
    await this.#transaction.em.nativeUpdate(Payment, { customerId }, { customerDeleted: true });
  }
}
