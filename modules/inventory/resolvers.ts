import { id, parseInput, payload } from 'seamline';
import { availableIn, quantityOf } from './domain/batch.ts';
import { addStockBatch } from './features/add-stock-batch.ts';
import { changeStockBatch } from './features/change-stock-batch.ts';
import {
  listBatches,
  listIncomingStock,
  listLowStock,
  viewBatch,
} from './features/review-stock.ts';
import { setStockTracking } from './features/set-stock-tracking.ts';
import { viewAllocations, viewStock } from './features/view-stock.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { InventoryScope } from './scope.ts';
import { readStock } from './storage/level-reads.ts';

function variant({ variantId }: { variantId: string }): { id: string } {
  return { id: variantId };
}

export const resolvers: Resolvers<InventoryScope> = {
  Query: {
    stock: (_root, args, scope) => viewStock(scope, args),
    stockBatch: (_root, args, scope) => viewBatch(scope, args),
    stockBatches: (_root, args, scope) => listBatches(scope, args),
    incomingStock: (_root, args, scope) => listIncomingStock(scope, args),
    lowStock: (_root, args, scope) => listLowStock(scope, args),
  },
  Mutation: {
    addStockBatch: (_root, { input }, scope) => payload('batch', addStockBatch(scope, input)),
    changeStockBatch: (_root, { input }, scope) => payload('batch', changeStockBatch(scope, input)),
    setStockTracking: (_root, { input }, scope) => payload('stock', setStockTracking(scope, input)),
  },
  Variant: {
    stock: (reference, _args, { load }) => load(readStock, parseInput(id, reference.id)),
  },
  Order: {
    allocations: (reference, _args, scope) => viewAllocations(scope, reference.id),
  },
  StockBatch: { variant, quantity: quantityOf, available: availableIn },
  StockLevel: { variant },
  Allocation: { variant },
};
