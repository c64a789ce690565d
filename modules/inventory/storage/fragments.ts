import { sql } from 'seamline';

// Parts of statements in which `batch` is a row of inventory.batches.

export const QUANTITY = sql`(batch.received + batch.returned - batch.consumed)`;

/** Worded as the index `batches_in_stock` is, so that years of emptied batches cost nothing. */
export const IN_STOCK = sql`${QUANTITY} > 0`;

export const AVAILABLE = sql`(${QUANTITY} - batch.allocated)`;

/** The fields of a `Batch`, also when the row is turned into JSON. */
export const BATCH = sql`
  batch.id, batch.reference, batch.variant_id as "variantId", batch.eta,
  batch.received, batch.consumed, batch.returned, batch.allocated
`;
