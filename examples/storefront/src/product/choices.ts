import type { ProductDetailsFragment } from '../generated/graphql';

/** What a buyer picks from. Variants that have no options are told apart by their names. */
export function choicesOf({ options, variants }: ProductDetailsFragment) {
  if (options.length > 0 || variants.length === 1) return { options, variants };

  return {
    options: [{ name: 'Type', values: variants.map(({ name }) => name) }],
    variants: variants.map((variant) => ({ ...variant, optionValues: [variant.name] })),
  };
}
