import type { ImportedProduct, ImportOutcome, ImportRequest } from 'seamline/modules/catalog';
import type { StockFigures } from '../reading/formats/format.ts';
import type { BulkScope } from '../scope.ts';

export type Modules = BulkScope['contracts'];

interface StockedProduct extends ImportedProduct {
  variants: (ImportedProduct['variants'][number] & { stock: StockFigures })[];
}

interface VariantStock extends Pick<StockFigures, 'tracked' | 'quantity'> {
  variantId: string | null;
}

/** What the inventory says of a variant that it has never heard of. */
const NO_STOCK = { tracked: true, onHand: 0 };

/**
 * Gives products to the catalog, then their stock to the inventory. Both steps can be repeated, so
 * an import that is cut short between them is finished by running it again.
 */
export async function loadProducts(
  modules: Modules,
  products: StockedProduct[],
  { dryRun, whenUnsure }: Omit<ImportRequest, 'products'>,
): Promise<{ outcomes: ImportOutcome[]; restocked: number }> {
  const { outcomes } = await modules.catalog.importProducts({ products, dryRun, whenUnsure });

  const figures = outcomes.flatMap((outcome, index) => {
    if (outcome.outcome === 'refused') return [];
    const variants = products[index]?.variants ?? [];
    return outcome.variantIds.map((variantId, at) => {
      const { tracked, trackedAtFirst, quantity, isShare } = variants[at]?.stock ?? {};
      if (isShare && outcome.hasUnlisted) return { variantId };

      const usually = outcome.outcome === 'created' ? trackedAtFirst : undefined;
      return { variantId, tracked: tracked ?? usually, quantity };
    });
  });
  return { outcomes, restocked: await loadStock(modules, figures, dryRun) };
}

/** Sets the quantities of variants that the store has, and leaves them tracked or not as they are. */
export async function loadQuantities(
  modules: Modules,
  products: StockedProduct[],
  dryRun: boolean,
): Promise<{ found: ((string | null)[] | null)[]; restocked: number }> {
  const found = await modules.catalog.findImportedVariants(products);
  const counts = products.flatMap(({ variants }, index) =>
    variants.flatMap(({ stock: { quantity } }, at) => {
      const variantId = found[index]?.[at];
      return variantId && quantity !== undefined ? { variantId, quantity } : [];
    }),
  );

  const current = await modules.inventory.stockLevels(counts.map(({ variantId }) => variantId));
  const figures = counts.map((count, at) => ({
    ...count,
    tracked: (current[at] ?? NO_STOCK).tracked,
  }));
  return { found, restocked: await loadStock(modules, figures, dryRun) };
}

/** Returns how many variants' stock changes. */
async function loadStock(
  { inventory }: Modules,
  figures: readonly VariantStock[],
  dryRun: boolean,
): Promise<number> {
  const levels = [];
  const uncounted = [];
  let unborn = 0;

  for (const { variantId, tracked, quantity } of figures) {
    if (variantId === null) unborn += Number(tracked === false || Boolean(quantity));
    else if (quantity !== undefined) levels.push({ variantId, tracked: tracked ?? true, quantity });
    else if (tracked !== undefined) uncounted.push({ variantId, tracked });
  }

  // A file that says only whether a variant is tracked leaves its quantity as it is.
  const current = await inventory.stockLevels(uncounted.map(({ variantId }) => variantId));
  for (const [index, wanted] of uncounted.entries()) {
    const { tracked, onHand } = current[index] ?? NO_STOCK;
    if (tracked !== wanted.tracked) levels.push({ ...wanted, quantity: onHand });
  }

  if (levels.length === 0) return unborn;
  return unborn + (await inventory.importStock({ levels, dryRun })).changed;
}
