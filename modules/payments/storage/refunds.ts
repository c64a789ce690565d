import type { Transaction } from 'seamline';
import type { Payment } from '../domain/payment.ts';
import { Refund } from '../domain/refund.ts';

/** Reached through a locked payment, whose lock guards them. */
export class Refunds {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(refund: Refund): void {
    this.#em.persist(refund);
  }

  get({ orderId }: Payment, id: string): Promise<Refund> {
    return this.#em.findOneOrFail(Refund, { orderId, id });
  }

  /** The oldest first. */
  of({ orderId }: Payment): Promise<Refund[]> {
    return this.#em.find(Refund, { orderId }, { orderBy: { createdAt: 'asc' } });
  }

  /** Whether none is pending, as this transaction sees them. */
  async areDone(payment: Payment): Promise<boolean> {
    return (await this.of(payment)).every(({ status }) => status !== 'PENDING');
  }

  madeFor({ orderId }: Payment, requestKey: string): Promise<Refund[]> {
    return this.#em.find(Refund, { orderId, requestKey });
  }
}
