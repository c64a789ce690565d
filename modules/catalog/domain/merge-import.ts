import { z } from 'zod';
import { invalidInput } from '#platform/kernel/input.ts';
import {
  appendVariant,
  applyChanges,
  type Assortment,
  changeVariant,
  onOffer,
  requireDistinctVariants,
} from './assortment.ts';
import { name, productChanges, slug, type VariantChanges, variantList } from './details.ts';
import type { Currencies } from './prices.ts';
import { Product } from './product.ts';
import { identityOf, type Variant } from './variant.ts';

export const importedDetails = productChanges.extend({
  slug,
  collections: z.array(z.object({ slug, name })).max(250).default([]),
  variants: variantList,
});

export type ImportedDetails = z.output<typeof importedDetails>;

export interface Merged {
  readonly assortment: Assortment;
  /** The variants that the import lists, in its order. */
  readonly listed: readonly Variant[];
}

/**
 * The product as it is after an import; `stored` is left untouched. Variants that the import does
 * not list stay on offer, unless the product's options have changed and no longer describe them.
 */
export function mergeImport(
  stored: Assortment | undefined,
  { variants, collections, ...details }: ImportedDetails,
  store: Currencies,
): Merged {
  const assortment = stored ? copyOf(stored) : newAssortment(details);
  const keepsOptions = alignOptions(assortment, details.optionNames ?? []);
  applyChanges(assortment.product, details);

  const takeMatch = matcherFor(assortment, variants);
  if (!keepsOptions) for (const variant of assortment.variants) variant.removed = true;

  const listed = variants.map((changes, index) => {
    const path = ['variants', String(index)];
    const match = takeMatch(changes);
    if (!match) return appendVariant(assortment, changes, store, path);

    changeVariant(match, changes, store, path);
    match.removed = false;
    return match;
  });

  requireDistinctVariants(assortment, (variant) =>
    listed.includes(variant) ? ['variants', String(listed.indexOf(variant))] : undefined,
  );
  return { assortment, listed };
}

function copyOf({ product, variants }: Assortment): Assortment {
  return { product: { ...product }, variants: variants.map((variant) => ({ ...variant })) };
}

function newAssortment({ slug, name }: { slug: string; name?: string }): Assortment {
  if (name === undefined) throw invalidInput(['name'], 'a new product needs one');
  return { product: new Product(slug, name), variants: [] };
}

/** If `names` are the product's options in any order, puts its variants' values in that order. */
function alignOptions(assortment: Assortment, names: readonly string[]): boolean {
  const known = assortment.product.optionNames.map((each) => each.toLowerCase());
  const places = names.map((each) => known.indexOf(each.toLowerCase()));
  if (names.length !== known.length || places.includes(-1)) return false;

  for (const variant of assortment.variants) {
    const values = variant.optionValues;
    if (values.length === places.length) {
      variant.optionValues = places.map((at) => values[at] ?? '');
    }
  }
  return true;
}

/** Finds the stored variant that an imported one stands for. It gives out each at most once. */
function matcherFor(
  assortment: Assortment,
  imported: readonly VariantChanges[],
): (changes: VariantChanges) => Variant | undefined {
  const offered = onOffer(assortment);
  const removed = assortment.variants.filter((variant) => variant.removed);
  const unmatched = new Map([...removed, ...offered].map((each) => [identityOf(each), each]));

  /** Without options, a product's only variant is the same one under any name. So is one SKU. */
  function withoutOptions({ sku }: VariantChanges): Variant | undefined {
    const plain = [...unmatched.values()].filter(
      (variant) => !variant.removed && variant.optionValues.length === 0,
    );
    if (imported.length === 1 && offered.length === 1) return plain[0];
    return sku ? plain.find((variant) => variant.sku === sku && !isListed(variant)) : undefined;
  }

  const identities = new Set(imported.map(importedIdentity));
  const isListed = (variant: Variant): boolean => identities.has(identityOf(variant));

  return (changes) => {
    const named = unmatched.get(importedIdentity(changes));
    const mayGuess = !changes.optionValues?.length && (!named || named.removed);
    const match = (mayGuess ? withoutOptions(changes) : undefined) ?? named;
    if (match) unmatched.delete(identityOf(match));
    return match;
  };
}

function importedIdentity({ name, optionValues = [] }: VariantChanges): string {
  return identityOf({ name, optionValues });
}
