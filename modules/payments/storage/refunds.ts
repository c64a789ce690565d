import type { Transaction } from '#platform/database/module-database.ts';
import { DISPUTED } from '../domain/outcomes.ts';
import type { Payment } from '../domain/payment.ts';
import { BY_CONTRACT, Refund } from '../domain/refund.ts';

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

  /** Staff are refused at once, and can ask again. Another module's refund has nobody to do that. */
  barredByDispute({ orderId }: Payment): Promise<Refund[]> {
    const requestKey = { $like: `${BY_CONTRACT}%` };
    return this.#em.find(Refund, { orderId, requestKey, failureReason: DISPUTED.reason });
  }

  madeFor({ orderId }: Payment, requestKey: string): Promise<Refund[]> {
    return this.#em.find(Refund, { orderId, requestKey });
  }
}
