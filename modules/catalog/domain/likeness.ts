import { wordsOf } from 'seamline';
import {
  firmSkusOf,
  type ImportedDetails,
  type ImportedVariant,
  keyIn,
  type Origin,
  skusOf,
  type StoredProduct,
  UNKNOWN_SOURCE,
  variantSourceOf,
} from './import-details.ts';
import { onOffer } from './product-aggregate.ts';
import type { Variant } from './variant.ts';

/** The share of their pairs of letters that two spellings of one name have in common. */
const MIN_SHARED_PAIRS = 0.6;

/** The evidence for and against a stored product being the one that a file describes. */
export interface Likeness {
  readonly stored: StoredProduct;
  readonly provenance: Provenance;
  readonly sameName: boolean;
  /** The names differ at most in accents and punctuation. */
  readonly sameWords: boolean;
  /** One name has all the words of the other, or nearly its spelling. */
  readonly similarName: boolean;
  /** It has the slug that an import gives the first product of a name, or a later one. */
  readonly slug: 'usual' | 'longer' | 'other';
  readonly skus: SkuEvidence;
  /** It has the same description or first image. */
  readonly sameLook: boolean;
  /** Its variants are the file's, at the same prices, and its description is not another. */
  readonly sameOffer: boolean;
  /** One of its SKUs has the same price in the file. */
  readonly keepsPrice: boolean;
  /** Its first variant was imported under another key than the file's first. */
  readonly otherVariantKey: boolean;
  /** One of its variants, on offer or not, has the key and the SKU of the file's first row. */
  readonly hasVariantWithKey: boolean;
  /** On both sides it is one variant with no options. */
  readonly bothPlain: boolean;
}

type Provenance =
  /** The source knows it by the file's key. */
  | 'this key'
  | 'another key'
  /** It was imported, perhaps from this source, and there is no key to compare. */
  | 'no key'
  | 'another source'
  | 'by hand';

type SkuEvidence =
  /** The file lists all its SKUs, and one of them under no other product. */
  | 'all'
  | 'some'
  /** Both have SKUs, and none in common. */
  | 'differ'
  /** The file says that it has none, and the store has some. */
  | 'lacking'
  | 'silent';

export function likenessOf(
  details: ImportedDetails,
  origin: Origin,
  stored: StoredProduct,
): Likeness {
  const { product } = stored.aggregate;
  const { name = '', description, images } = details;
  const [image] = images ?? [];

  return {
    stored,
    provenance: provenanceOf(stored, origin),
    sameName: comparable(name) === comparable(product.name),
    sameWords: wordsOf(name).join() === wordsOf(product.name).join(),
    similarName: areSimilar(wordsOf(name), wordsOf(product.name)),
    slug:
      product.slug === origin.usualSlug
        ? 'usual'
        : product.slug === origin.longerSlug
          ? 'longer'
          : 'other',
    skus: skuEvidence(details, stored),
    sameLook:
      (Boolean(description) && description === product.description) ||
      (image !== undefined && image.url === product.images[0]?.url),
    sameOffer: (!description || description === product.description) && samePrices(details, stored),
    keepsPrice: keepsPrice(details, stored),
    otherVariantKey: hasOtherVariantKey(details, origin, stored),
    hasVariantWithKey: hasVariantWithKey(details, origin, stored),
    bothPlain:
      details.variants.length === 1 &&
      onOffer(stored.aggregate).length === 1 &&
      product.optionNames.length + (details.optionNames?.length ?? 0) === 0,
  };
}

export function comparable(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

function areSimilar(one: readonly string[], other: readonly string[]): boolean {
  const [words, otherWords] = [new Set(one), new Set(other)];
  if (words.isSubsetOf(otherWords) || otherWords.isSubsetOf(words)) return true;

  const [pairs, otherPairs] = [pairsIn(one.join('')), pairsIn(other.join(''))];
  const shared = pairs.intersection(otherPairs).size;
  return (2 * shared) / (pairs.size + otherPairs.size) >= MIN_SHARED_PAIRS;
}

function pairsIn(text: string): Set<string> {
  return new Set(Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2)));
}

function hasOtherVariantKey(
  { variants }: ImportedDetails,
  origin: Origin,
  { aggregate, variantSources }: StoredProduct,
): boolean {
  const [first] = onOffer(aggregate);
  const known = keyIn(variantSourceOf(origin), first && variantSources.get(first.id));
  const given = variants[0]?.key;
  return known !== null && given !== undefined && known !== given;
}

function hasVariantWithKey(
  { name, variants, withdrawn }: ImportedDetails,
  origin: Origin,
  { aggregate, variantSources }: StoredProduct,
): boolean {
  const row = variants[0] ?? withdrawn[0];
  // A row with a name of its own is given as a product, and so has the product's key.
  const key = (name === undefined ? row?.key : undefined) ?? origin.key;
  return aggregate.variants.some(
    ({ id, sku }) => sku === row?.sku && keyIn(origin.source, variantSources.get(id)) === key,
  );
}

function provenanceOf({ sources }: StoredProduct, { source, key }: Origin): Provenance {
  const known = keyIn(source, sources);
  if (known !== null && key !== undefined) return known === key ? 'this key' : 'another key';
  if (sources.length === 0) return 'by hand';

  const mayBeOurs =
    sources.some((link) => link.source === source) ||
    sources.every((link) => link.source === UNKNOWN_SOURCE);
  return mayBeOurs ? 'no key' : 'another source';
}

function skuEvidence(details: ImportedDetails, { aggregate }: StoredProduct): SkuEvidence {
  const own = new Set(onOffer(aggregate).flatMap(({ sku }) => sku ?? []));
  const listed = new Set(skusOf(details));
  if (own.size === 0) return 'silent';
  if (listed.size === 0) return details.variants[0]?.sku === null ? 'lacking' : 'silent';
  if (own.isDisjointFrom(listed)) return 'differ';

  if (!firmSkusOf(details).some((sku) => own.has(sku))) return 'silent';
  return own.isSubsetOf(listed) ? 'all' : 'some';
}

function samePrices({ variants }: ImportedDetails, { aggregate }: StoredProduct): boolean {
  const offered = onOffer(aggregate);
  return (
    offered.length === variants.length &&
    variants.every((variant, index) => costsTheSame(variant, offered[index]))
  );
}

function keepsPrice({ variants }: ImportedDetails, { aggregate }: StoredProduct): boolean {
  const bySku = new Map(onOffer(aggregate).map((variant) => [variant.sku, variant]));
  return variants.some((variant) => variant.sku && costsTheSame(variant, bySku.get(variant.sku)));
}

function costsTheSame({ prices = [] }: ImportedVariant, stored: Variant | undefined): boolean {
  return prices.every(
    ({ currency, minorUnits }) => stored?.prices[currency] === Number(minorUnits),
  );
}
