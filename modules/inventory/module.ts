import { defineModule } from 'seamline';
import { access } from './access.ts';
import { allocateOrder } from './features/allocate-order.ts';
import { consumeStock } from './features/consume-stock.ts';
import { importStock } from './features/import-stock.ts';
import { releaseLines, releaseOrder } from './features/release-order.ts';
import { restockReturn } from './features/restock-return.ts';
import { ChangeStockBatch, inventoryContract, OutOfStock, StockChanged } from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { inventoryWork, requires } from './scope.ts';
import { auditHandlers } from './storage/audit-reads.ts';
import { readLevels } from './storage/level-reads.ts';
import { readReadyLines } from './storage/order-reads.ts';

export const inventory = defineModule({
  name: 'inventory',
  folder: new URL('./', import.meta.url),
  requires,
  provides: inventoryContract,
  handlers: {
    allocate: ({ transact }, request) => transact((work) => allocateOrder(work, request)),
    consume: ({ transact }, request) => transact((work) => consumeStock(work, request)),
    async release({ transact }, { orderId }) {
      await transact((work) => releaseOrder(work, orderId));
      return {};
    },
    async releaseLines({ transact }, request) {
      await transact((work) => releaseLines(work, request));
      return {};
    },
    async restock({ transact }, request) {
      await transact((work) => restockReturn(work, request));
      return {};
    },
    importStock,
    stockLevels: ({ db }, variantIds) => readLevels(db, variantIds),
    readyToDispatch: ({ db }, orderIds) => readReadyLines(db, orderIds),
    ...auditHandlers,
  },
  publishes: [OutOfStock, StockChanged],
  listeners,
  inbound: [ChangeStockBatch],
  // Checkouts are hot and imports are bulk, and every use case shares their one statement.
  entities: [],
  resolvers,
  access,
  subscriptions: {
    stockChanged: { events: [StockChanged], keyArgument: 'variantId', query: 'stock' },
  },
  work: inventoryWork,
  services: () => ({}),
});
