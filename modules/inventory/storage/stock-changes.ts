import { json, newId, type Sql, sql } from 'seamline';
import type { Batch } from '../domain/batch.ts';
import type { Line } from '../domain/line.ts';
import type { Stock } from '../domain/stock.ts';

/** Remembers batches and lines as they were read, to write only those that have changed. */
export class StockChanges {
  readonly #read = new Map<Batch | Line, string>();
  readonly #received = new Map<Batch, number>();

  rememberBatch(batch: Batch): void {
    this.#read.set(batch, JSON.stringify(batch));
    this.#received.set(batch, batch.received);
  }

  rememberLine(line: Line): void {
    this.#read.set(line, JSON.stringify(line));
  }

  hasChanged(row: Batch | Line): boolean {
    return this.#read.get(row) !== JSON.stringify(row);
  }

  /** One statement for any number of variants: a checkout holds its locks while it runs. */
  statementFor(stocks: readonly Stock[]): Sql {
    const batches = stocks.flatMap(({ batches }) => batches).filter((row) => this.hasChanged(row));
    const lines = stocks
      .flatMap(({ lines }) => [...lines.values()])
      .filter((row) => this.hasChanged(row));
    const allocations = lines.flatMap(({ id, allocations }) =>
      allocations.map((allocation) => ({ lineId: id, ...allocation })),
    );

    return sql`
      with batches as (
        insert into inventory.batches
          (id, reference, variant_id, eta, received, consumed, returned, allocated)
        select * from jsonb_to_recordset(${json(batches)}) as batch (
          id uuid, reference text, "variantId" uuid, eta date,
          received integer, consumed integer, returned integer, allocated integer
        )
        on conflict (id) do update
        set eta = excluded.eta, received = excluded.received, consumed = excluded.consumed,
            returned = excluded.returned, allocated = excluded.allocated
      ), receipts as (
        insert into inventory.receipts (id, batch_id, quantity)
        select * from jsonb_to_recordset(${json(batches.flatMap((each) => this.#receiptsOf(each)))})
          as receipt (id uuid, "batchId" uuid, quantity integer)
      ), lines as (
        insert into inventory.lines
          (id, order_id, variant_id, quantity, waiting, untracked, consumed, returned, cancelled)
        select * from jsonb_to_recordset(${json(lines)}) as line (
          id uuid, "orderId" uuid, "variantId" uuid, quantity integer,
          waiting integer, untracked integer, consumed integer, returned integer, cancelled integer
        )
        on conflict (id) do update
        set waiting = excluded.waiting, untracked = excluded.untracked,
            consumed = excluded.consumed, returned = excluded.returned, cancelled = excluded.cancelled
      )
      insert into inventory.allocations (line_id, batch_id, held, consumed, returned)
      select * from jsonb_to_recordset(${json(allocations)}) as allocation (
        "lineId" uuid, "batchId" uuid, held integer, consumed integer, returned integer
      )
      on conflict (line_id, batch_id) do update
      set held = excluded.held, consumed = excluded.consumed, returned = excluded.returned
    `;
  }

  /** Every change to `received` is on record, so that a batch's receipts add up to it. */
  #receiptsOf(batch: Batch): { id: string; batchId: string; quantity: number }[] {
    const quantity = batch.received - (this.#received.get(batch) ?? 0);
    return quantity === 0 ? [] : [{ id: newId(), batchId: batch.id, quantity }];
  }
}
