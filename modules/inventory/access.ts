import {
  type AccessRules,
  type Actor,
  actsAsStaff,
  anyone,
  buyerOrOrderReader,
  id,
  isRaised,
  parseInput,
  staffOrKeyWith,
} from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { InventoryScope } from './scope.ts';

const readers = staffOrKeyWith('inventory:read');
const writers = staffOrKeyWith('inventory:write');

export const access: AccessRules<Resolvers<InventoryScope>> = {
  Query: {
    stock: anyone,
    stockBatch: readers,
    stockBatches: readers,
    incomingStock: readers,
    lowStock: readers,
  },
  Mutation: {
    addStockBatch: writers,
    changeStockBatch: writers,
    setStockTracking: writers,
  },
  Variant: {
    stock: (scope, { id, isOnSale }) =>
      isOnSale === undefined
        ? askCatalog(scope, id)
        : maySeeStock(scope.actor, isRaised(isOnSale, 'catalog')),
  },
  Order: {
    allocations: buyerOrOrderReader,
  },
};

/** Anyone can see the stock of a variant that is on sale. Staff can see that of any. */
export function maySeeStock(actor: Actor, isOnSale: boolean): boolean {
  return isOnSale || actsAsStaff(actor, 'inventory:read');
}

/** A router whose supergraph is older than `isOnSale` does not send it. */
async function askCatalog(scope: InventoryScope, variantId: string): Promise<boolean> {
  const [variant] = await scope.asSystem().contracts.catalog.variants([parseInput(id, variantId)]);
  return maySeeStock(scope.actor, variant?.purchasable ?? false);
}
