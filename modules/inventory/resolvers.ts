import { id, parseInput, payload, withInput } from 'seamline';
import { availableIn, quantityOf } from './domain/batch.ts';
import {
  addStockBatch,
  addStockBatchInput,
  changeStockBatch,
  changeStockBatchInput,
} from './features/manage-batches.ts';
import {
  batchArguments,
  batchesArguments,
  incomingArguments,
  listBatches,
  listIncomingStock,
  listLowStock,
  lowArguments,
  viewBatch,
} from './features/review-stock.ts';
import { setStockTracking, setStockTrackingInput } from './features/set-stock-tracking.ts';
import { stockArguments, viewAllocations, viewStock } from './features/view-stock.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { InventoryScope } from './scope.ts';
import { readStock } from './storage/level-reads.ts';

function variant({ variantId }: { variantId: string }): { id: string } {
  return { id: variantId };
}

export const resolvers: Resolvers<InventoryScope> = {
  Query: {
    stock: (_root, args, scope) =>
      withInput(stockArguments, args, (parsed) => viewStock(scope, parsed)),
    stockBatch: (_root, args, scope) =>
      withInput(batchArguments, args, (parsed) => viewBatch(scope, parsed)),
    stockBatches: (_root, args, scope) =>
      withInput(batchesArguments, args, (parsed) => listBatches(scope, parsed)),
    incomingStock: (_root, args, scope) =>
      withInput(incomingArguments, args, (parsed) => listIncomingStock(scope, parsed)),
    lowStock: (_root, args, scope) =>
      withInput(lowArguments, args, (parsed) => listLowStock(scope, parsed)),
  },
  Mutation: {
    addStockBatch: (_root, { input }, scope) =>
      payload(
        'batch',
        withInput(addStockBatchInput, input, (parsed) => addStockBatch(scope, parsed)),
      ),
    changeStockBatch: (_root, { input }, { transact }) =>
      payload(
        'batch',
        withInput(changeStockBatchInput, input, (parsed) =>
          transact((work) => changeStockBatch(work, parsed)),
        ),
      ),
    setStockTracking: (_root, { input }, scope) =>
      payload(
        'stock',
        withInput(setStockTrackingInput, input, (parsed) => setStockTracking(scope, parsed)),
      ),
  },
  Variant: {
    stock: (reference, _args, { load }) => load(readStock, parseInput(id, reference.id)),
  },
  Order: {
    allocations: (reference, _args, scope) =>
      withInput(id, reference.id, (orderId) => viewAllocations(scope, orderId)),
  },
  StockBatch: { variant, quantity: quantityOf, available: availableIn },
  StockLevel: { variant },
  Allocation: { variant },
};
