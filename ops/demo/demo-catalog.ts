import { catalogContract } from 'seamline/modules/catalog';
import { inventoryContract } from 'seamline/modules/inventory';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { demoProducts } from './demo-products.ts';

/** Gives a store with no products a few to sell. It is an import, so two at once make one catalog. */
export async function stockDemoCatalog(runtime: Runtime): Promise<void> {
  const catalog = runtime.clientOf(catalogContract);
  const [existing] = await catalog.exportProducts([{ after: null, first: 1 }]);
  if (existing?.length) return;

  const products = demoProducts(runtime.store.currencies);
  const { outcomes } = await catalog.importProducts({ products, dryRun: false });

  const levels = outcomes.flatMap((result, index) => {
    if (result.outcome === 'refused') {
      throw new Error(`The catalog refused a demo product. ${result.message}`);
    }
    return result.variantIds.flatMap((variantId, at) => {
      const quantity = products[index]?.variants[at]?.quantity;
      return variantId
        ? { variantId, tracked: quantity !== undefined, quantity: quantity ?? 0 }
        : [];
    });
  });
  await runtime.clientOf(inventoryContract).importStock({ levels, dryRun: false });
}
