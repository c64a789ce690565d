import { invalidInput } from 'seamline';
import type { VariantChanges } from './details.ts';
import {
  type ImportedDetails,
  importedDetails,
  type ImportedVariant,
  type StoredProduct,
} from './import-details.ts';
import { matchVariants } from './match-variants.ts';
import { Product } from './product.ts';
import {
  appendVariant,
  changeProduct,
  changeVariant,
  type Editor,
  onOffer,
  type ProductAggregate,
  requireDistinctVariants,
} from './product-aggregate.ts';
import { identityOf, usualNameOf, type Variant } from './variant.ts';

export interface Merged {
  readonly aggregate: ProductAggregate;
  /** The variants that the import lists, in its order. */
  readonly listed: readonly Variant[];
  /** Whether other options have taken off sale a variant that the import does not name. */
  readonly losesVariants: boolean;
}

/**
 * The product as it is after an import; `stored` is left untouched. Variants that the import does
 * not list stay on offer, unless the product's options have changed and no longer describe them.
 */
export function mergeImport(
  stored: StoredProduct | undefined,
  given: ImportedDetails,
  editor: Editor,
): Merged {
  const { mayLackOptions, asVariant, ...imported } = given;
  if (stored && mayLackOptions && omitsOptions(stored, imported)) {
    const variants = imported.variants.map((variant) => ({ ...variant, optionValues: [] }));
    return mergeImport(stored, { ...imported, optionNames: undefined, variants }, editor);
  }

  const { slug, origin, variants, withdrawn, collections, optionNames, ...details } = imported;
  const { aggregate, keepsOptions, matches } = compare(stored ?? newProduct(imported), imported);
  changeProduct(aggregate.product, details, editor);
  if (!stored) {
    editor.services.customFields.Product.requireComplete(aggregate.product.customFields, editor);
  }

  const outdated = keepsOptions || variants.length === 0 ? [] : onOffer(aggregate);
  for (const variant of outdated) variant.removed = true;
  if (optionNames && variants.length > 0) aggregate.product.optionNames = optionNames;

  const hadSeveral = onOffer(aggregate).length > 1;
  const listed = variants.map(({ key, ...changes }, index) => {
    const path = ['variants', String(index)];
    const match = matches[index];
    if (!match) return appendVariant(aggregate, asNew(changes, hadSeveral, path), editor, path);

    changeVariant(match, changesTo(match, changes, optionNames !== undefined), editor, path);
    match.removed = false;
    return match;
  });

  withdraw(aggregate, matches.slice(variants.length));
  requireDistinctVariants(aggregate, (variant) =>
    listed.includes(variant) ? ['variants', String(listed.indexOf(variant))] : undefined,
  );
  return { aggregate, listed, losesVariants: outdated.some((each) => !matches.includes(each)) };

  function asNew(changes: VariantChanges, isOneOfSeveral: boolean, path: string[]): VariantChanges {
    const options = aggregate.product.optionNames;
    if (!optionNames && options.length > 0) {
      const problem = `the product has the options ${options.join(', ')}, so give their values, or the SKU of one variant`;
      throw invalidInput([...path, 'sku'], problem);
    }
    if (options.length > 0 || changes.name !== undefined || !isOneOfSeveral) return changes;
    if (changes.sku) return { ...changes, name: changes.sku };
    throw invalidInput([...path, 'sku'], 'the product has several variants, so say which this is');
  }
}

/** A copy of the product, and its variant for each that the import lists and then withdraws. */
export function compare(
  stored: StoredProduct,
  { origin, optionNames, variants, withdrawn }: ImportedDetails,
): { aggregate: ProductAggregate; keepsOptions: boolean; matches: (Variant | undefined)[] } {
  const aggregate = copyOf(stored.aggregate);
  const keepsOptions = !optionNames || alignOptions(aggregate, optionNames);
  const rows: ImportedVariant[] = [...variants, ...withdrawn];
  const matches = matchVariants({ ...stored, aggregate }, origin, rows);
  return { aggregate, keepsOptions, matches };
}

/** Whether the import has only some of the options, and points by their SKUs at variants that agree. */
function omitsOptions({ aggregate }: StoredProduct, imported: ImportedDetails): boolean {
  const known = aggregate.product.optionNames.map((name) => name.toLowerCase());
  const places = imported.optionNames?.map((name) => known.indexOf(name.toLowerCase()));
  if (!places || places.length >= known.length) return false;

  const bySku = Map.groupBy(onOffer(aggregate), ({ sku }) => sku);
  return imported.variants.every(({ sku, optionValues = [] }) => {
    const [variant, twin] = (sku && bySku.get(sku)) || [];
    const own = places.map((at) => variant?.optionValues[at] ?? '');
    return variant && !twin && identityOf({ optionValues: own }) === identityOf({ optionValues });
  });
}

/** An import that is no more than variants of a stored product, as a change to those alone. */
export function asVariantsOf(
  { product }: ProductAggregate,
  imported: ImportedDetails,
): ImportedDetails {
  const { slug, origin, status = product.status, asVariant, variants, withdrawn } = imported;
  if (!asVariant && status !== product.status) {
    const problem = `it is a variant of "${product.name}", which is ${product.status}, and has no status of its own. Import it under that name to change the product's`;
    throw invalidInput(['status'], problem);
  }

  const rows = variants.map(({ key = origin?.key, ...variant }) => ({
    ...variant,
    key,
    name: undefined,
    imageUrl: undefined,
  }));
  return {
    ...importedDetails.parse({ slug, variants: [] }),
    origin: origin && { ...origin, key: undefined },
    variants: asVariant === 'disabled' ? [] : rows,
    withdrawn: asVariant === 'disabled' ? rows : withdrawn,
  };
}

function copyOf({ product, variants }: ProductAggregate): ProductAggregate {
  return { product: { ...product }, variants: variants.map((variant) => ({ ...variant })) };
}

function newProduct({ slug, name, variants }: ImportedDetails): StoredProduct {
  if (name === undefined) throw invalidInput(['name'], 'a new product needs one');
  if (variants.length === 0) {
    throw invalidInput(['variants'], 'a product needs at least one variant');
  }

  const aggregate = { product: new Product(slug, name), variants: [] };
  return { aggregate, collectionSlugs: [], sources: [], variantSources: new Map() };
}

/** If `names` are the product's options in any order, puts them and its variants' values in that order. */
function alignOptions(aggregate: ProductAggregate, names: string[]): boolean {
  const known = aggregate.product.optionNames.map((each) => each.toLowerCase());
  const places = names.map((each) => known.indexOf(each.toLowerCase()));
  if (names.length !== known.length || places.includes(-1)) return false;

  aggregate.product.optionNames = names;
  for (const variant of aggregate.variants) {
    const values = variant.optionValues;
    if (values.length === places.length) {
      variant.optionValues = places.map((at) => values[at] ?? '');
    }
  }
  return true;
}

/** A variant keeps its options if the import has none to give, and its name follows them if it did. */
function changesTo(
  variant: Variant,
  changes: VariantChanges,
  givesOptions: boolean,
): VariantChanges {
  const { name, optionValues = [], ...others } = changes;
  if (!givesOptions && variant.optionValues.length > 0) return others;

  const isRenamed =
    name === undefined &&
    variant.name === usualNameOf(variant.optionValues) &&
    identityOf({ optionValues }) !== identityOf(variant);
  return isRenamed ? { ...changes, name: usualNameOf(optionValues) } : changes;
}

/** A product keeps at least one variant, so with none left to sell it becomes a draft. */
function withdraw(aggregate: ProductAggregate, variants: readonly (Variant | undefined)[]): void {
  if (onOffer(aggregate).some((variant) => !variants.includes(variant))) {
    for (const variant of variants) if (variant) variant.removed = true;
  } else {
    aggregate.product.status = 'DRAFT';
  }
}
