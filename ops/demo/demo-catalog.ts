import { catalogContract } from 'seamline/modules/catalog';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { loadProducts } from '../import/load-products.ts';
import { demoProducts } from './demo-products.ts';

/** Gives a store with no products a few to sell. It is an import, so two at once make one catalog. */
export async function stockDemoCatalog(runtime: Runtime): Promise<void> {
  const catalog = runtime.clientOf(catalogContract);
  const [existing] = await catalog.exportProducts([{ after: null, first: 1 }]);
  if (existing?.length) return;

  const products = demoProducts(runtime.store.currencies);
  const { outcomes } = await loadProducts(runtime, products, { dryRun: false });

  const refusal = outcomes.find((result) => result.outcome === 'refused');
  if (refusal) throw new Error(`The catalog refused a demo product. ${refusal.message}`);
}
