import { type ImportedVariant, keyIn, type Origin, type StoredProduct } from './import-details.ts';
import { onOffer } from './product-aggregate.ts';
import { identityOf, type Variant } from './variant.ts';

type Label = string | null | undefined;

/**
 * The stored variant that each imported one stands for, if any: by the source's id, by its options or
 * name, by an SKU that only it has, or by being the only one. It gives out each at most once.
 */
export function matchVariants(
  { aggregate, variantSources }: Pick<StoredProduct, 'aggregate' | 'variantSources'>,
  origin: Origin | undefined,
  imported: readonly ImportedVariant[],
): (Variant | undefined)[] {
  const offered = onOffer(aggregate);
  const removed = aggregate.variants.filter((variant) => variant.removed);
  const matches = new Map<ImportedVariant, Variant>();
  const taken = new Set<Variant>();
  const keyOf = (variant: Variant): Label => keyIn(origin?.source, variantSources.get(variant.id));

  function matchBy(
    among: readonly Variant[],
    ofStored: (variant: Variant) => Label,
    ofImported: (variant: ImportedVariant) => Label,
  ): void {
    if (matches.size === imported.length) return;

    const free = new Map(among.filter((each) => !taken.has(each)).map((v) => [ofStored(v), v]));
    for (const each of imported) {
      const label = ofImported(each);
      const match = label && !matches.has(each) ? free.get(label) : undefined;
      if (!match || taken.has(match)) continue;

      matches.set(each, match);
      taken.add(match);
    }
  }

  // With no options and no name, a row says which variant it is by its SKU alone.
  const isOnly = imported.length === 1 && offered.length === 1;
  const identityGiven = ({ name, optionValues = [], sku }: ImportedVariant): Label =>
    optionValues.length > 0 || name !== undefined || !sku
      ? identityOf({ name, optionValues })
      : identityOf({ name: sku, optionValues });
  const storedSku = soleSkuAmong(offered);
  const soleSku = soleSkuAmong(imported);
  // A sheet can give all sizes one SKU, and add the second size on its own.
  const mayBeProductsSku =
    origin?.key === undefined && offered.length === 1 && offered[0]?.optionValues.length !== 0;
  const importedSku = (variant: ImportedVariant): Label =>
    mayBeProductsSku && variant.optionValues?.length ? undefined : soleSku(variant);
  const plain = ({ optionValues = [] }: ImportedVariant | Variant): Label =>
    isOnly && optionValues.length === 0 ? 'the only one' : undefined;

  matchBy([...removed, ...offered], keyOf, ({ key }) => key);
  matchBy(offered, identityOf, identityGiven);
  matchBy(offered, storedSku, importedSku);
  matchBy(offered, plain, plain);
  matchBy(removed, identityOf, identityGiven);

  return imported.map((each) => matches.get(each));
}

/** Real SKUs are often repeated, and then name no variant. */
function soleSkuAmong(variants: readonly { sku?: Label }[]): (variant: { sku?: Label }) => Label {
  const bySku = Map.groupBy(variants, ({ sku }) => sku);
  return ({ sku }) => (bySku.get(sku)?.length === 1 ? sku : undefined);
}
