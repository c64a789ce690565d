import { type Queries, sql } from '#platform/database/sql.ts';
import { inOrderOf } from '#platform/kernel/batches.ts';
import type { StockLevelView, StockView } from '../views.ts';
import { AVAILABLE, QUANTITY } from './fragments.ts';

/** Batches together can hold more than GraphQL's `Int` can say. */
const MAX_INT = sql`2147483647`;

const FREE = sql`
  least(coalesce(sum(${AVAILABLE}), 0), ${MAX_INT})::integer as available,
  least(coalesce(sum(${AVAILABLE}) filter (where eta is null), 0), ${MAX_INT})::integer
    as available_now,
  min(eta) filter (where ${AVAILABLE} > 0) as next_eta
`;

const LEVELS = sql`
  select variant.id as variant_id, tracked, imported_quantity, available, on_hand, incoming, (
    select least(coalesce(sum(waiting), 0), ${MAX_INT})::integer from inventory.lines
    where variant_id = variant.id and waiting > 0
  ) as waiting
  from inventory.variants as variant, lateral (
    select ${FREE},
      least(coalesce(sum(${QUANTITY}) filter (where eta is null), 0), ${MAX_INT})::integer as on_hand,
      least(coalesce(sum(${QUANTITY}) filter (where eta is not null), 0), ${MAX_INT})::integer
        as incoming
    from inventory.batches as batch where batch.variant_id = variant.id
  ) as totals
`;

/** A variant that inventory has never heard of is tracked, and has nothing. */
const UNSTOCKED = { tracked: true, available: 0 };

/** What a storefront shows. Product pages ask for it, so it reads no more than it must. */
export async function readStock(db: Queries, variantIds: readonly string[]): Promise<StockView[]> {
  const rows = await db.rows<StockView>(sql`
    select variant.id as variant_id, tracked, available, available_now, next_eta
    from inventory.variants as variant, lateral (
      select ${FREE} from inventory.batches as batch where batch.variant_id = variant.id
    ) as totals
    where variant.id = any(${variantIds})
  `);

  const found = inOrderOf(variantIds, rows, (row) => row.variantId);
  return variantIds.map(
    (variantId, index) =>
      found[index] ?? { ...UNSTOCKED, variantId, availableNow: 0, nextEta: null },
  );
}

export async function readLevels(
  db: Queries,
  variantIds: readonly string[],
): Promise<StockLevelView[]> {
  const rows = await db.rows<StockLevelView>(sql`${LEVELS} where variant.id = any(${variantIds})`);

  const found = inOrderOf(variantIds, rows, (row) => row.variantId);
  const nothing = { ...UNSTOCKED, importedQuantity: null, onHand: 0, incoming: 0, waiting: 0 };
  return variantIds.map((variantId, index) => found[index] ?? { ...nothing, variantId });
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
