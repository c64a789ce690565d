import { LockMode } from '@mikro-orm/postgresql';
import type { Transaction } from 'seamline';
import type { Order } from '../domain/order.ts';
import { OrderReturn } from '../domain/order-return.ts';

/** A return is weighed against the order's others, so the order is locked before any of them. */
export class Returns {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(orderReturn: OrderReturn): void {
    this.#em.persist(orderReturn);
  }

  of({ id }: Order): Promise<OrderReturn[]> {
    return this.#em.find(OrderReturn, { orderId: id });
  }

  lock(id: string): Promise<OrderReturn> {
    return this.#em.findOneOrFail(OrderReturn, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
  }
}
