import { anyOf, groupedBy, inOrderOf, type Queries, type Sql, sql } from 'seamline';
import type { StockLevelView, StockView } from '../views.ts';
import { AVAILABLE, IN_STOCK, QUANTITY } from './fragments.ts';

/** Batches together can hold more than GraphQL's `Int` can say, so a sum stops there. */
const MAX_TOTAL = 2 ** 31 - 1;

const LEVELS = sql`
  select variant.id as variant_id, tracked, imported_quantity, available, on_hand, incoming, (
    select ${total(sql`waiting`)} from inventory.lines where variant_id = variant.id and waiting > 0
  ) as waiting
  from inventory.variants as variant, lateral (
    select ${total(AVAILABLE)} as available,
           ${total(sql`case when eta is null then ${QUANTITY} end`)} as on_hand,
           ${total(sql`case when eta is not null then ${QUANTITY} end`)} as incoming
    from inventory.batches as batch where batch.variant_id = variant.id and ${IN_STOCK}
  ) as totals
`;

/** A variant that inventory has never heard of is tracked, and has nothing. */
const UNSTOCKED = { tracked: true, available: 0, onHand: 0, incoming: 0, waiting: 0 };

/** A batch that is in stock. With `available` null, it marks its variant as untracked instead. */
interface StockRow {
  readonly variantId: string;
  readonly available: number | null;
  readonly eta: string | null;
}

/** What a storefront shows. Every product page asks, so this is two index scans and nothing more. */
export async function readStock(db: Queries, variantIds: readonly string[]): Promise<StockView[]> {
  const rows = await db.rows<StockRow>(sql`
    select variant_id, ${AVAILABLE} as available, eta
    from inventory.batches as batch where variant_id = ${anyOf(variantIds)} and ${IN_STOCK}
    union all
    select id, null, null from inventory.variants where id = ${anyOf(variantIds)} and not tracked
  `);
  return groupedBy(variantIds, rows, (row) => row.variantId).map(stockIn);
}

function stockIn(rows: readonly StockRow[]): StockView {
  const stock: StockView = { tracked: true, available: 0, availableNow: 0, nextEta: null };

  for (const { available, eta } of rows) {
    if (available === null) stock.tracked = false;
    if (!available) continue;

    stock.available = Math.min(stock.available + available, MAX_TOTAL);
    if (eta === null) stock.availableNow = Math.min(stock.availableNow + available, MAX_TOTAL);
    else if (stock.nextEta === null || eta < stock.nextEta) stock.nextEta = eta;
  }
  return stock;
}

export async function readLevels(
  db: Queries,
  variantIds: readonly string[],
): Promise<StockLevelView[]> {
  const rows = await db.rows<StockLevelView>(
    sql`${LEVELS} where variant.id = ${anyOf(variantIds)}`,
  );

  const found = inOrderOf(variantIds, rows, (row) => row.variantId);
  return variantIds.map(
    (variantId, index) => found[index] ?? { ...UNSTOCKED, variantId, importedQuantity: null },
  );
}

export function readLowLevels(
  db: Queries,
  { threshold, after, limit }: { threshold: number; after: string; limit: number },
): Promise<StockLevelView[]> {
  return db.rows(sql`
    ${LEVELS} where tracked and available <= ${threshold} and variant.id > ${after}
    order by variant.id limit ${limit}
  `);
}

function total(units: Sql): Sql {
  return sql`least(coalesce(sum(${units}), 0), ${MAX_TOTAL})::integer`;
}
