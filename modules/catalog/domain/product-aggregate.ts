import { type Actor, type CustomFields, type FieldPath, invalidInput, Refusal } from 'seamline';
import type { CatalogErrorCode } from '../index.ts';
import { MAX_VARIANTS, type ProductChanges, type VariantChanges } from './details.ts';
import { type Currencies, repriced } from './prices.ts';
import type { Product } from './product.ts';
import { identityOf, Variant } from './variant.ts';

/** A product and all its variants, the removed ones too. They change together, under one lock. */
export interface ProductAggregate {
  readonly product: Product;
  readonly variants: Variant[];
}

/** Who makes a change, and the store's rules for it. */
export interface Editor {
  readonly actor: Actor;
  readonly store: Currencies;
  readonly services: {
    readonly customFields: Readonly<Record<'Product' | 'Variant', CustomFields>>;
  };
}

export function onOffer({ variants }: ProductAggregate): Variant[] {
  return variants.filter((variant) => !variant.removed);
}

/** Sets the fields that `changes` gives. An undefined one stays as it is. */
export function applyChanges<Target extends object>(
  target: Target,
  changes: NoInfer<Partial<Target>>,
): Target {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return Object.assign(target, Object.fromEntries(given));
}

export function changeProduct(
  product: Product,
  { customFields, ...details }: ProductChanges,
  { actor, services }: Editor,
): void {
  const fields = services.customFields.Product;
  product.customFields = fields.apply(product.customFields, customFields, { actor });
  applyChanges(product, details);
}

/** Adds a variant after the others. `path` leads to it in the input. */
export function appendVariant(
  { product, variants }: ProductAggregate,
  details: VariantChanges,
  editor: Editor,
  path: FieldPath,
): Variant {
  const variant = new Variant(product.id, variants.length, details.optionValues ?? []);
  changeVariant(variant, details, editor, path);
  editor.services.customFields.Variant.requireComplete(variant.customFields, {
    actor: editor.actor,
    path: [...path, 'customFields'],
  });
  variants.push(variant);
  return variant;
}

export function changeVariant(
  variant: Variant,
  { price, prices, removePrices, customFields, ...details }: VariantChanges,
  { actor, store, services }: Editor,
  path: FieldPath,
): void {
  variant.prices = repriced(variant.prices, { price, prices, removePrices }, store, path);
  variant.customFields = services.customFields.Variant.apply(variant.customFields, customFields, {
    actor,
    path: [...path, 'customFields'],
  });
  applyChanges(variant, details);
}

export function withdrawVariant(aggregate: ProductAggregate, variant: Variant): void {
  variant.removed = true;
  if (onOffer(aggregate).length > 0) return;

  throw new Refusal<CatalogErrorCode>(
    'LAST_VARIANT',
    'A product keeps at least one variant. Archive the product instead.',
    ['id'],
  );
}

/**
 * Every variant on offer has a value for each option, and differs from the others.
 * `pathOf` says where a variant is in the input, if it is there.
 */
export function requireDistinctVariants(
  aggregate: ProductAggregate,
  pathOf: (variant: Variant) => FieldPath | undefined,
): void {
  const { optionNames } = aggregate.product;
  const offered = onOffer(aggregate);
  if (offered.length > MAX_VARIANTS) {
    throw invalidInput(['variants'], `a product has at most ${MAX_VARIANTS} variants`);
  }

  const seen = new Map<string, Variant>();
  for (const variant of offered) {
    if (variant.optionValues.length !== optionNames.length) {
      const path = pathOf(variant);
      const problem = `expected ${optionNames.length} option values for "${variant.name}", one for each option name`;
      throw invalidInput(path ? [...path, 'optionValues'] : ['optionNames'], problem);
    }

    const identity = identityOf(variant);
    const twin = seen.get(identity);
    if (twin) throw duplicate(variant, pathOf(variant) ?? pathOf(twin) ?? []);
    seen.set(identity, variant);
  }
}

function duplicate({ optionValues, name }: Variant, path: FieldPath): Refusal<CatalogErrorCode> {
  const field = optionValues.length > 0 ? 'optionValues' : 'name';
  const message = `The product has two variants "${optionValues.join(' / ') || name}".`;
  return new Refusal('DUPLICATE_VARIANT', message, [...path, field]);
}
