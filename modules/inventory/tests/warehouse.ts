import { randomUUID } from 'node:crypto';
import { inventoryContract } from '../index.ts';

/** Each query finds the rows that break one rule of the books. */
const DISCREPANCIES = `
  select 'batch against allocations' as rule, batch.id from inventory.batches as batch
  left join inventory.allocations as given on given.batch_id = batch.id
  group by batch.id
  having (batch.allocated, batch.consumed, batch.returned) <>
    (coalesce(sum(held), 0), coalesce(sum(given.consumed), 0), coalesce(sum(given.returned), 0))
  union all
  select 'batch against receipts', batch.id from inventory.batches as batch
  where received <> (select coalesce(sum(quantity), 0) from inventory.receipts where batch_id = batch.id)
  union all
  select 'line against allocations', line.id from inventory.lines as line
  join inventory.orders on orders.id = line.order_id
  where waiting + untracked
      + (select coalesce(sum(held), 0) from inventory.allocations where line_id = line.id)
    <> case when outcome = 'released' then 0 else quantity - consumed end
  union all
  select 'waiting beside free units', line.id from inventory.lines as line
  join inventory.batches as batch using (variant_id)
  where waiting > 0 and batch.received + batch.returned - batch.consumed > batch.allocated
`;

/** `lines` are pairs of a variant and a quantity. */
export const linesOf = (lines) => lines.map(([{ id }, quantity]) => ({ variantId: id, quantity }));

/** Inventory as the other modules see it, and its books. */
export function warehouseOf(store) {
  const client = () => store.runtime.clientOf(inventoryContract);

  return {
    client,
    async allocate(lines, orderId = randomUUID()) {
      const answer = await client().allocate({ orderId, customerId: null, lines: linesOf(lines) });
      return { ...answer, orderId };
    },
    release: ({ orderId }) => client().release({ orderId }),
    consume: ({ orderId }, lines, dispatchId = randomUUID()) =>
      client().consume({ dispatchId, orderId, lines: linesOf(lines) }),
    restock: ({ orderId }, lines, returnId = randomUUID()) =>
      client().restock({ returnId, orderId, lines: linesOf(lines) }),
    levelOf: async ({ id }) => (await client().stockLevels([id]))[0],

    /** The units that the order holds, by batch reference. */
    async holdingsOf({ orderId }) {
      const rows = await store.database.query(
        `select reference, held from inventory.allocations
         join inventory.lines as line on line.id = line_id
         join inventory.batches as batch on batch.id = batch_id
         where order_id = $1 and held > 0`,
        [orderId],
      );
      return Object.fromEntries(rows.map(({ reference, held }) => [reference, held]));
    },

    async eventsOf(type, { id }) {
      const rows = await store.database.query(
        'select payload from inventory.outbox where type = $1 and key = $2 order by id',
        [type.type, id],
      );
      return rows.map(({ payload }) => payload);
    },

    discrepancies: () => store.database.query(DISCREPANCIES),
  };
}
