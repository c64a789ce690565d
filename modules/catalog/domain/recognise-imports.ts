import {
  firmSkusOf,
  type ImportedDetails,
  type Origin,
  type StoredProduct,
} from './import-details.ts';
import { comparable, type Likeness, likenessOf } from './likeness.ts';
import { onOffer } from './product-aggregate.ts';

/** Which stored product an imported one is. With none, it is new. */
export interface Recognition {
  readonly stored?: StoredProduct;
  /** Set where the evidence is not enough: the source's id names an unlike product, or none does. */
  readonly doubt?: 'id' | 'likeness';
  /** Set where the imported product is only some variants of the stored one. */
  readonly isPart?: boolean;
}

/** An imported product, and the stored ones that it may be. */
interface Search {
  readonly details: ImportedDetails;
  readonly origin: Origin;
  readonly candidates: readonly Likeness[];
}

type Evidence = (likeness: Likeness, search: Search) => boolean;

const sharesSku = ({ skus }: Likeness): boolean => skus === 'all' || skus === 'some';

/** The slug is the source's id, or was made from it. */
const hasIdInSlug: Evidence = ({ provenance, slug, skus, sameName }, { origin, details }) =>
  provenance === 'no key' &&
  skus !== 'differ' &&
  (origin.knownBy === 'slug'
    ? slug === 'usual'
    : slug === 'longer' && sameName && firmSkusOf(details).length === 0);

const hasSkuAndName: Evidence = (likeness) => sharesSku(likeness) && likeness.sameName;

/** It may have been renamed here, or in the source. */
const hasSkusUnderNewName: Evidence = (likeness, { origin }) =>
  (sharesSku(likeness) && likeness.slug !== 'other') ||
  (likeness.skus === 'all' && likeness.provenance === 'no key' && origin.knownBy !== 'slug');

/** Two files with no ids can use the same codes for other goods, so more than the SKU must agree. */
const wasRenamed: Evidence = (likeness, search) => {
  const { slug, similarName, keepsPrice } = likeness;
  const agrees = search.origin.key !== undefined || slug !== 'other' || similarName || keepsPrice;
  return agrees && hasSkusUnderNewName(likeness, search);
};

/** A sheet's codes may be running numbers, which move when a row is added. Its names then object. */
const mayBeRenamed: Evidence = (likeness, search) =>
  hasSkusUnderNewName(likeness, search) || (search.origin.knownBy === 'name' && likeness.sameName);

/** SKUs say nothing of it. A longer slug would show that it was imported under another id. */
const isUnmarked: Evidence = ({ provenance, slug, skus }, { origin }) =>
  origin.knownBy === 'id' &&
  provenance === 'no key' &&
  skus === 'silent' &&
  (slug === 'usual' || origin.key === undefined);

const hasNameAndOffer: Evidence = (likeness, search) =>
  isUnmarked(likeness, search) && likeness.sameName && likeness.sameOffer;

/** The last resort, for a product that has no namesake left in the file. */
const hasName: Evidence = (likeness, search) => {
  const { provenance, sameName, sameWords, slug, skus, bothPlain } = likeness;
  const isNamed = sameName || (slug === 'usual' && !sameWords);
  if (search.origin.knownBy !== 'name') return isNamed && isUnmarked(likeness, search);

  if (bothPlain && likeness.otherVariantKey && !search.origin.keysCountRows) return false;

  // A sheet has only names to point at products with, whoever made them.
  return isNamed && (skus !== 'differ' || (sameName && provenance === 'no key' && !bothPlain));
};

/** A list of prices gives nothing but SKUs. */
const hasSkuAlone: Evidence = (likeness, { details, origin }) =>
  details.name === undefined &&
  sharesSku(likeness) &&
  (origin.key === undefined || likeness.provenance === 'no key');

/** A row can be one of several variants: by its source's id, by its SKU, or as in "Hoodie - S". */
const isPartOf: Evidence = (likeness, search) => {
  const { aggregate } = likeness.stored;
  const { details, origin } = search;
  if (likeness.hasVariantWithKey) return true;
  if (onOffer(aggregate).length === 1) return false;

  const isNamedAfter =
    details.variants.length === 1 &&
    !details.optionNames?.length &&
    (origin.key === undefined || likeness.provenance !== 'another key') &&
    comparable(details.name ?? '').startsWith(`${comparable(aggregate.product.name)} `);
  return hasSkuAlone(likeness, search) || (isNamedAfter && sharesSku(likeness));
};

/** Too like the imported product to be passed over, and not enough to be overwritten. */
const raisesDoubt: Evidence = (likeness, { origin }) => {
  const { provenance, sameName, sameLook, slug, skus } = likeness;
  if (provenance === 'another key') {
    const isAlike = likeness.similarName || sameLook || likeness.keepsPrice;
    return sameName ? sharesSku(likeness) : skus === 'all' && isAlike;
  }

  switch (origin.knownBy) {
    case 'name':
      return sharesSku(likeness) || sameName || (slug === 'usual' && origin.namesakes === 0);
    case 'slug':
      return (
        (sameName && sharesSku(likeness)) ||
        (slug === 'usual' &&
          (provenance === 'no key' || (provenance === 'by hand' && skus !== 'differ')))
      );
    case 'id':
      return sharesSku(likeness)
        ? sameName || provenance !== 'another source'
        : sameName && provenance === 'no key' && (skus !== 'differ' || sameLook);
  }
};

/** Says which of the stored products each imported one is. Only parts can share one. */
export function recogniseImports(
  imported: readonly ImportedDetails[],
  stored: readonly StoredProduct[],
): Map<ImportedDetails, Recognition> {
  const index = indexOf(stored);
  const found = new Map<ImportedDetails, Recognition>();
  const taken = new Set<StoredProduct | undefined>();
  const searches: Search[] = [];

  function settle(details: ImportedDetails, recognition: Recognition): void {
    found.set(details, recognition);
    taken.add(recognition.stored);
  }

  const open = (): Search[] => searches.filter(({ details }) => !found.has(details));
  const fitting = (search: Search, evidence: Evidence): Likeness[] =>
    search.candidates.filter((each) => !taken.has(each.stored) && evidence(each, search));

  /** Evidence counts only where `rivalry` pairs one stored product with one imported one. */
  function settleBy(evidence: Evidence, among = open(), rivalry = evidence): void {
    const claims = among.flatMap((search) => {
      const fits = fitting(search, rivalry).filter((each) => each.provenance !== 'another key');
      return fits.map((likeness) => ({ search, likeness, isOnly: fits.length === 1 }));
    });

    for (const [stored, [claim, rival]] of Map.groupBy(claims, (each) => each.likeness.stored)) {
      const holds = claim?.isOnly && !rival && evidence(claim.likeness, claim.search);
      if (holds) settle(claim.search.details, { stored });
    }
  }

  for (const details of imported) {
    const { origin, slug } = details;
    if (origin) {
      searches.push({ details, origin, candidates: candidatesFor(details, origin, index) });
    } else {
      settle(details, { stored: index.get(`slug ${slug}`)?.[0] });
    }
  }

  // The firmest evidence first.
  for (const [details, recognition] of recogniseByKey(searches)) settle(details, recognition);
  settleBy(hasIdInSlug);
  settleBy(hasSkuAndName);
  for (const search of open()) {
    const [whole, rival] = search.candidates.filter((each) => isPartOf(each, search));
    const isOnly =
      whole && !rival && search.candidates.every((each) => each === whole || !sharesSku(each));
    if (isOnly) settle(search.details, { stored: whole.stored, isPart: true });
  }
  settleBy(hasSkuAlone);
  settleBy(wasRenamed, open(), mayBeRenamed);
  settleBy(hasNameAndOffer);

  const settled = Map.groupBy(found.keys(), (details) => details.origin?.usualSlug);
  const isLastOfItsName = ({ origin }: Search): boolean =>
    origin.knownBy === 'name' || origin.namesakes <= (settled.get(origin.usualSlug)?.length ?? 0);
  const hasNoSkuElsewhere = (search: Search): boolean => fitting(search, sharesSku).length === 0;
  settleBy(hasName, open().filter(isLastOfItsName).filter(hasNoSkuElsewhere));

  const doubts = open().map((search) => ({ search, likely: fitting(search, raisesDoubt) }));
  for (const { search, likely } of doubts) {
    const { stored } = likely.toSorted(byLikelihood)[0] ?? {};
    found.set(search.details, stored ? { stored, doubt: 'likeness' } : {});
  }
  return found;
}

/**
 * Two shops use the same ids, so an id alone does not prove that a file is from the shop that it was
 * first seen in. The product must resemble the stored one, or enough others in the file must.
 */
function recogniseByKey(searches: readonly Search[]): [ImportedDetails, Recognition][] {
  const named = searches.flatMap(({ details, origin, candidates }) => {
    const likeness = candidates.find(({ provenance }) => provenance === 'this key');
    if (!likeness) return [];

    const { sameName, sameLook, sameOffer, slug, skus } = likeness;
    const keepsName = sameName || (origin.knownBy === 'id' && slug !== 'other');
    // A handle describes its product, as a number does not.
    const mayBeSame = origin.knownBy === 'slug' || sameOffer || details.name === undefined;
    const resembles =
      keepsName || sameLook || sharesSku(likeness) || (mayBeSame && skus !== 'differ');
    const skuIsAnothers = skus === 'differ' && candidates.some(sharesSku);
    return { details, likeness, resembles, skuIsAnothers };
  });

  const unlike = named.filter(({ resembles }) => !resembles).length;
  const isVouchedFor = unlike <= named.length / 2;

  return named.map(({ details, likeness: { stored, skus }, resembles, skuIsAnothers }) => {
    const isRenamed = isVouchedFor || (unlike === 1 && skus !== 'differ');
    const isSure = !skuIsAnothers && (resembles || isRenamed);
    return [details, isSure ? { stored } : { stored, doubt: 'id' }];
  });
}

function byLikelihood(a: Likeness, b: Likeness): number {
  const scoreOf = (likeness: Likeness): number =>
    4 * Number(sharesSku(likeness)) + ['other', 'usual', 'longer'].indexOf(likeness.slug);
  return scoreOf(b) - scoreOf(a);
}

type Index = ReadonlyMap<string, readonly StoredProduct[]>;

function indexOf(stored: readonly StoredProduct[]): Index {
  const index = new Map<string, StoredProduct[]>();
  for (const each of stored) {
    const { slug, name } = each.aggregate.product;
    const terms = [
      `slug ${slug}`,
      `name ${comparable(name)}`,
      ...each.sources.map(({ source, key }) => `key ${source}\n${key}`),
      ...each.aggregate.variants.flatMap(({ sku }) => (sku === null ? [] : `sku ${sku}`)),
    ];
    for (const term of terms) {
      if (!index.get(term)?.push(each)) index.set(term, [each]);
    }
  }
  return index;
}

function candidatesFor(details: ImportedDetails, origin: Origin, index: Index): Likeness[] {
  const withTerm = (term: string): readonly StoredProduct[] => index.get(term) ?? [];
  const byKey = origin.key === undefined ? [] : withTerm(`key ${origin.source}\n${origin.key}`);
  const byName = (): StoredProduct[] =>
    [
      `slug ${origin.usualSlug}`,
      `slug ${origin.longerSlug ?? ''}`,
      `name ${comparable(details.name ?? '')}`,
    ].flatMap(withTerm);

  const candidates = new Set([
    ...(byKey.length > 0 ? byKey : byName()),
    ...firmSkusOf(details).flatMap((sku) => withTerm(`sku ${sku}`)),
  ]);
  return [...candidates].map((stored) => likenessOf(details, origin, stored));
}
