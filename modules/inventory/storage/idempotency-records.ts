import { type InputOf, invalidInput, json, type OutputOf, type Queries, sql } from 'seamline';
import type { inventoryContract } from '../index.ts';

type Operations = typeof inventoryContract.operations;

export type AllocationRequest = InputOf<Operations['allocate']>;
export type AllocationAnswer = OutputOf<Operations['allocate']>;
export type DispatchRequest = InputOf<Operations['consume']>;
export type DispatchAnswer = OutputOf<Operations['consume']>;
export type CancellationRequest = InputOf<Operations['releaseLines']>;
export type ReturnRequest = InputOf<Operations['restock']>;

/** What each command was answered, so that a repeat gets the same answer and has no effect. */
export class IdempotencyRecords {
  readonly #db: Queries;

  constructor(db: Queries) {
    this.#db = db;
  }

  /** What `allocate` would answer now. Commands about one order take turns at this lock. */
  async lockOrder(orderId: string): Promise<AllocationAnswer> {
    const answer = await this.#db.first<AllocationAnswer>(sql`
      select outcome, lacking as variant_ids from inventory.orders where id = ${orderId}
      for no key update
    `);
    if (!answer) throw invalidInput(['orderId'], 'no stock was ever asked for this order');
    return answer;
  }

  async recordOutOfStock(orderId: string, variantIds: readonly string[]): Promise<void> {
    await this.#db.run(sql`
      update inventory.orders set outcome = 'out_of_stock', lacking = ${variantIds}
      where id = ${orderId}
    `);
  }

  /** Locks the order. Returns false if it was released already. */
  async recordRelease(orderId: string): Promise<boolean> {
    const changed = await this.#db.run(sql`
      insert into inventory.orders as known (id, outcome) values (${orderId}, 'released')
      on conflict (id) do update set outcome = 'released' where known.outcome <> 'released'
    `);
    return changed === 1;
  }

  answerToDispatch(dispatchId: string): Promise<DispatchAnswer | undefined> {
    return this.#db.first(
      sql`select outcome, lacking as variant_ids from inventory.dispatches where id = ${dispatchId}`,
    );
  }

  async recordDispatch(request: DispatchRequest, answer: DispatchAnswer): Promise<void> {
    const { dispatchId, orderId, lines } = request;
    const lacking = answer.outcome === 'not_in_warehouse' ? answer.variantIds : [];

    await this.#db.run(sql`
      insert into inventory.dispatches (id, order_id, lines, outcome, lacking)
      values (${dispatchId}, ${orderId}, ${json(lines)}, ${answer.outcome}, ${lacking})
    `);
  }

  /** Returns false if the cancellation was recorded already. */
  async recordCancellation(request: CancellationRequest): Promise<boolean> {
    const added = await this.#db.run(sql`
      insert into inventory.cancellations (id, order_id, lines)
      values (${request.cancellationId}, ${request.orderId}, ${json(request.lines)})
      on conflict do nothing
    `);
    return added === 1;
  }

  /** Returns false if the return was recorded already. */
  async recordReturn({ returnId, orderId, lines }: ReturnRequest): Promise<boolean> {
    const added = await this.#db.run(sql`
      insert into inventory.returns (id, order_id, lines)
      values (${returnId}, ${orderId}, ${json(lines)})
      on conflict do nothing
    `);
    return added === 1;
  }
}
