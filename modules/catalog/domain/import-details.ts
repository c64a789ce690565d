import { z } from 'zod';
import { MAX_VARIANTS, name, productChanges, slug, variantChanges } from './details.ts';
import type { ProductAggregate } from './product-aggregate.ts';

const importedVariant = variantChanges.extend({ key: name.optional() });

const variants = z
  .array(z.custom<z.input<typeof importedVariant>>())
  .max(MAX_VARIANTS, `a product has at most ${MAX_VARIANTS} variants`)
  .pipe(z.array(importedVariant));

const origin = z.object({
  source: name,
  key: name.optional(),
  knownBy: z.enum(['id', 'slug', 'name']),
  usualSlug: slug,
  longerSlug: slug.optional().catch(undefined),
  namesakes: z.int(),
  repeatedSkus: z.array(z.string()),
  keysCountRows: z.boolean().optional(),
});

export const importedDetails = productChanges.extend({
  slug,
  origin: origin.optional(),
  collections: z.array(z.object({ slug, name })).max(250).default([]),
  variants,
  withdrawn: variants.default([]),
  mayLackOptions: z.boolean().optional(),
  asVariant: z.enum(['sold', 'disabled']).optional(),
});

export type ImportedDetails = z.output<typeof importedDetails>;
export type ImportedVariant = z.output<typeof importedVariant>;
export type Origin = z.output<typeof origin>;

/** The source of a product that was imported before sources were recorded. */
export const UNKNOWN_SOURCE = 'unknown';

/** What a product or a variant is called in a source. Not every source has ids. */
export interface SourceLink {
  readonly source: string;
  readonly key: string | null;
}

export interface StoredProduct {
  readonly aggregate: ProductAggregate;
  readonly collectionSlugs: readonly string[];
  /** None, if it was made through the API. */
  readonly sources: readonly SourceLink[];
  /** By variant. */
  readonly variantSources: ReadonlyMap<string, readonly SourceLink[]>;
}

export function keyIn(
  source: string | undefined,
  links: readonly SourceLink[] = [],
): string | null {
  return links.find((link) => link.source === source)?.key ?? null;
}

/**
 * What variants' keys are recorded under. Those of a product that is known by its name may be mere
 * row numbers, so they are kept apart, where they can raise a doubt but never find a variant.
 */
export function variantSourceOf({ source, knownBy }: Origin): string {
  return knownBy === 'name' ? `${source}#unsure` : source;
}

export function skusOf({ variants, withdrawn }: ImportedDetails): string[] {
  return [...variants, ...withdrawn].flatMap(({ sku }) => sku ?? []);
}

/** The SKUs that no other product of the file has, and so can say which product is meant. */
export function firmSkusOf(details: ImportedDetails): string[] {
  const repeated = new Set(details.origin?.repeatedSkus);
  return skusOf(details).filter((sku) => !repeated.has(sku));
}
