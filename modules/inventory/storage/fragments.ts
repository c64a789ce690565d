import { sql } from '#platform/database/sql.ts';

// Parts of statements in which `batch` is a row of inventory.batches.

export const QUANTITY = sql`(batch.received + batch.returned - batch.consumed)`;

export const AVAILABLE = sql`(${QUANTITY} - batch.allocated)`;

/** The fields of a `Batch`, also when the row is turned into JSON. */
export const BATCH = sql`
  batch.id, batch.reference, batch.variant_id as "variantId", batch.eta,
  batch.received, batch.consumed, batch.returned, batch.allocated
`;
