import { anyOf, type Queries, Refusal, type Sql, sql, violatesUnique } from 'seamline';
import { availableIn, type Batch } from '../domain/batch.ts';
import type { Line } from '../domain/line.ts';
import { Stock } from '../domain/stock.ts';
import type { InventoryErrorCode } from '../index.ts';
import { BATCH, IN_STOCK } from './fragments.ts';
import { StockChanges } from './stock-changes.ts';

/**
 * The stock that one unit of work has locked. Locks are taken in one order: the order's row, then
 * variants by id, then batches by id. A checkout skips the variants: it only takes free units, and
 * there are none while a line waits.
 */
export class Stocks {
  readonly #db: Queries;
  readonly #locked = new Map<string, Stock>();
  readonly #changes = new StockChanges();

  constructor(db: Queries) {
    this.#db = db;
  }

  get all(): Stock[] {
    return [...this.#locked.values()];
  }

  /** The locked stock whose batches differ from what was read. */
  get changed(): Stock[] {
    return this.all.filter(({ batches }) => batches.some((each) => this.#changes.hasChanged(each)));
  }

  of(variantId: string): Stock {
    const stock = this.#locked.get(variantId);
    if (!stock) throw new Error(`The stock of variant ${variantId} has not been locked.`);
    return stock;
  }

  /**
   * Records an order as allocated and locks the batches that it can draw on, in one round trip.
   * Returns false, with no batch locked, if the order is known already.
   */
  async lockForNewOrder(
    { orderId, customerId }: { orderId: string; customerId: string | null },
    variantIds: readonly string[],
  ): Promise<boolean> {
    const found = await this.#db.first<{ untracked: string[]; batches: Batch[] | null }>(sql`
      insert into inventory.orders (id, customer_id, outcome)
      values (${orderId}, ${customerId}, 'allocated')
      on conflict do nothing
      returning
        array(select id from inventory.variants where id = ${anyOf(variantIds)} and not tracked)
          as untracked,
        (select json_agg(batch) from (${lockBatches(inStockOf(variantIds))}) as batch)
          as batches
    `);
    if (!found) return false;

    const variants = variantIds.map((id) => ({ id, tracked: !found.untracked.includes(id) }));
    this.#keep(variants, found.batches ?? []);
    return true;
  }

  /** Locks variants with their batches that are not empty, and any others among `batchIds`. */
  async lock(variantIds: readonly string[], batchIds: readonly string[] = []): Promise<void> {
    // A conflict locks the row though the update never happens.
    await this.#db.run(sql`
      insert into inventory.variants (id) select id from unnest(${variantIds}::uuid[]) as id order by id
      on conflict (id) do update set tracked = excluded.tracked where false
    `);

    const variants = await this.#db.rows<{ id: string; tracked: boolean }>(
      sql`select id, tracked from inventory.variants where id = ${anyOf(variantIds)}`,
    );
    const wanted = sql`${inStockOf(variantIds)} or batch.id = any(${batchIds})`;
    this.#keep(variants, await this.#db.rows<Batch>(lockBatches(wanted)));
  }

  /** Locks the stock that an order has lines in, and returns those lines. */
  async lockLinesOf(orderId: string): Promise<Line[]> {
    const used = await this.#db.rows<{ variantId: string; batchIds: string[] }>(sql`
      select variant_id,
             array(select batch_id from inventory.allocations where line_id = line.id) as batch_ids
      from inventory.lines as line where order_id = ${orderId}
    `);
    if (used.length === 0) return [];

    await this.lock(
      used.map(({ variantId }) => variantId),
      used.flatMap(({ batchIds }) => batchIds),
    );
    return this.#loadLines(sql`order_id = ${orderId}`);
  }

  /** Loads what settling needs: waiting lines, and enough of each overdrawn batch's newest. */
  async loadUnsettledLines(): Promise<void> {
    const overdrawn = this.all.flatMap((stock) => stock.overdrawnBatches);
    const ids = overdrawn.map(({ id }) => id);
    const shortfalls = overdrawn.map((batch) => -availableIn(batch));

    await this.#loadLines(sql`id = any(array(
      select id from inventory.lines where variant_id = any(${[...this.#locked.keys()]}) and waiting > 0
      union
      select line_id from unnest(${ids}::uuid[], ${shortfalls}::integer[]) as batch (id, shortfall),
        lateral (
          select line_id from inventory.allocations where batch_id = batch.id and held > 0
          order by line_id desc limit batch.shortfall
        ) as newest
    ))`);
  }

  /** Writes the batches and lines that have changed. A unit of work does so once, at its end. */
  async save(): Promise<void> {
    try {
      await this.#db.run(this.#changes.statementFor(this.all));
    } catch (error) {
      if (!violatesUnique(error, 'batches_reference')) throw error;
      throw new Refusal<InventoryErrorCode>(
        'REFERENCE_TAKEN',
        'Another batch has this reference.',
        ['reference'],
      );
    }
  }

  #keep(variants: readonly { id: string; tracked: boolean }[], batches: readonly Batch[]): void {
    for (const { id, tracked } of variants) this.#locked.set(id, new Stock(id, tracked, []));

    for (const batch of batches) {
      this.of(batch.variantId).batches.push(batch);
      this.#changes.rememberBatch(batch);
    }
  }

  async #loadLines(condition: Sql): Promise<Line[]> {
    const lines = await this.#db.rows<Line>(sql`
      select id, order_id, variant_id, quantity, waiting, untracked, consumed, returned, cancelled, (
        select coalesce(json_agg(allocation order by "batchId"), '[]') from (
          select batch_id as "batchId", held, consumed, returned
          from inventory.allocations where line_id = line.id
        ) as allocation
      ) as allocations
      from inventory.lines as line where ${condition}
    `);

    // A line that is loaded already may have been changed since.
    const fresh = lines.filter(({ variantId, orderId }) => !this.of(variantId).lines.has(orderId));
    for (const line of fresh) {
      this.of(line.variantId).lines.set(line.orderId, line);
      this.#changes.rememberLine(line);
    }
    return fresh;
  }
}

function inStockOf(variantIds: readonly string[]): Sql {
  return sql`(batch.variant_id = ${anyOf(variantIds)} and ${IN_STOCK})`;
}

function lockBatches(condition: Sql): Sql {
  return sql`
    select ${BATCH} from inventory.batches as batch where ${condition}
    order by batch.id for no key update
  `;
}
