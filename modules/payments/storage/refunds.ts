import type { Transaction } from '#platform/database/module-database.ts';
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

  /** Whether none is pending, as this transaction sees them. */
  async areDone({ orderId }: Payment): Promise<boolean> {
    return (await this.#em.find(Refund, { orderId })).every(({ status }) => status !== 'PENDING');
  }

  madeFor({ orderId }: Payment, requestKey: string): Promise<Refund[]> {
    return this.#em.find(Refund, { orderId, requestKey });
  }
}
