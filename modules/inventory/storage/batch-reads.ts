import { empty, inOrderOf, type Queries, sql } from 'seamline';
import type { Batch } from '../domain/batch.ts';
import { BATCH, IN_STOCK } from './fragments.ts';

export async function readBatches(
  db: Queries,
  references: readonly string[],
): Promise<(Batch | null)[]> {
  const rows = await db.rows<Batch>(
    sql`select ${BATCH} from inventory.batches as batch where reference = any(${references})`,
  );
  return inOrderOf(references, rows, (row) => row.reference);
}

/** The newest first. */
export function readBatchesOfVariant(
  db: Queries,
  { variantId, after, limit }: { variantId: string; after: string | null; limit: number },
): Promise<Batch[]> {
  return db.rows(sql`
    select ${BATCH} from inventory.batches as batch
    where variant_id = ${variantId} ${after ? sql`and id < ${after}` : empty}
    order by id desc limit ${limit}
  `);
}

/** The soonest first. */
export function readIncomingBatches(
  db: Queries,
  { after, limit }: { after: [eta: string, id: string] | null; limit: number },
): Promise<Batch[]> {
  return db.rows(sql`
    select ${BATCH} from inventory.batches as batch
    where eta is not null and ${IN_STOCK}
      ${after ? sql`and (eta, id) > (${after[0]}, ${after[1]})` : empty}
    order by eta, id limit ${limit}
  `);
}
