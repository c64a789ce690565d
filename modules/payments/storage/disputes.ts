import type { Transaction } from 'seamline';
import { Dispute } from '../domain/dispute.ts';
import type { Payment } from '../domain/payment.ts';

/** Reached through a locked payment, whose lock guards them. */
export class Disputes {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(dispute: Dispute): void {
    this.#em.persist(dispute);
  }

  of({ orderId }: Payment): Promise<Dispute[]> {
    return this.#em.find(Dispute, { orderId });
  }
}
