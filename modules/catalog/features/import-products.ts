import { isDeepStrictEqual } from 'node:util';
import { invalidInput, newId, parseInput, Refusal } from 'seamline';
import { Collection } from '../domain/collection.ts';
import {
  type ImportedDetails,
  importedDetails,
  keyIn,
  type StoredProduct,
  variantSourceOf,
} from '../domain/import-details.ts';
import { asVariantsOf, compare, type Merged, mergeImport } from '../domain/merge-import.ts';
import { type Editor, onOffer } from '../domain/product-aggregate.ts';
import { recogniseImports, type Recognition } from '../domain/recognise-imports.ts';
import type { ImportedProduct, ImportOutcome, ImportRequest } from '../index.ts';
import type { CatalogScope } from '../scope.ts';
import { type NewLinks, type ProductChange, readCandidates } from '../storage/product-imports.ts';

interface Decision {
  readonly outcome: ImportOutcome;
  readonly change?: ProductChange;
  readonly links?: NewLinks;
}

/** Creates or updates each product. One that is refused does not hold up the others. */
export async function importProducts(
  scope: CatalogScope,
  { products, dryRun, whenUnsure }: ImportRequest,
): Promise<{ outcomes: ImportOutcome[] }> {
  const identities = new Set<string>();
  const checked = products.map((product) => orRefusal(() => checkOnce(product, identities)));
  const valid = checked.filter(isValid);

  return scope.transact(async ({ imports }) => {
    const candidates = await imports.lockCandidates(valid);
    const recognitions = recogniseImports(valid, candidates);
    const claimed = new Set(
      recognitions.values().flatMap(({ stored, doubt }) => (doubt === 'likeness' ? [] : [stored])),
    );
    const slugs = new Set([
      ...candidates.map(({ aggregate }) => aggregate.product.slug),
      ...valid.flatMap(({ origin, slug }) => (origin ? [] : slug)),
    ]);

    // By product, so that each part of one is merged into what the last has made of it.
    const changes = new Map<string, ProductChange>();

    function decideOn(details: ImportedDetails): Decision {
      const { stored, doubt, isPart }: Recognition = recognitions.get(details) ?? {};
      if (!stored || (doubt === 'likeness' && whenUnsure === 'create')) {
        return decide({ ...details, slug: claimSlug(details, slugs) }, undefined, scope, dryRun);
      }

      if (doubt && whenUnsure !== 'update') return unsure(stored, doubt);
      if (doubt === 'likeness' && claimed.has(stored)) return taken(stored);
      claimed.add(stored);

      const { aggregate } = changes.get(stored.aggregate.product.id) ?? stored;
      const change = isPart ? asVariantsOf(aggregate, details) : details;
      return decide(change, { ...stored, aggregate }, scope, dryRun, isPart);
    }

    const decisions = checked.map((each) => {
      const decision = isValid(each) ? orRefusal(() => decideOn(each)) : each;
      if (decision.change) addTo(changes, decision.change);
      return decision;
    });
    if (!dryRun) {
      await imports.write([...changes.values()]);
      await imports.link(decisions.flatMap(({ links }) => links ?? []));
    }
    return { outcomes: decisions.map(({ outcome }) => outcome) };
  });
}

/** For a file of stock, which points at variants and changes none. */
export async function findImportedVariants(
  { db }: CatalogScope,
  products: readonly ImportedProduct[],
): Promise<((string | null)[] | null)[]> {
  const checked = products.map((product) => importedDetails.safeParse(product).data);
  const valid = checked.filter((details) => details !== undefined);
  const recognitions = recogniseImports(valid, await readCandidates(db, valid));

  return checked.map((details) => {
    const { stored, doubt }: Recognition = (details && recognitions.get(details)) ?? {};
    if (!details || !stored || doubt) return null;
    return compare(stored, details).matches.map((variant) => variant?.id ?? null);
  });
}

function addTo(changes: Map<string, ProductChange>, { aggregate, joins }: ProductChange): void {
  const earlier = changes.get(aggregate.product.id)?.joins ?? [];
  changes.set(aggregate.product.id, { aggregate, joins: [...earlier, ...joins] });
}

function checkOnce(product: ImportedProduct, identities: Set<string>): ImportedDetails {
  const details = parseInput(importedDetails, product);
  const { origin, slug } = details;
  const [field, identity] = origin?.key
    ? ['id', `${origin.source}\n${origin.key}`]
    : ['slug', slug];
  if (identities.has(identity)) throw invalidInput([field], 'an earlier product has the same one');

  identities.add(identity);
  return details;
}

function isValid(checked: ImportedDetails | Decision): checked is ImportedDetails {
  return !('outcome' in checked);
}

/** A new product never takes the place of one that only has its slug. */
function claimSlug({ slug, origin }: ImportedDetails, taken: Set<string>): string {
  if (!origin) return slug;

  const free =
    [slug, origin.longerSlug].find((each) => each !== undefined && !taken.has(each)) ??
    `${[...origin.usualSlug].slice(0, 100).join('')}-${newId().slice(-8)}`;
  taken.add(free);
  return free;
}

function decide(
  details: ImportedDetails,
  stored: StoredProduct | undefined,
  editor: Editor,
  dryRun: boolean,
  isPart = false,
): Decision {
  const merged = mergeImport(stored, details, editor);
  const { aggregate, listed, losesVariants } = merged;
  const joins = details.collections
    .filter(({ slug }) => !stored?.collectionSlugs.includes(slug))
    .map(({ slug, name }) => new Collection(slug, name));

  const storedIds = new Set(stored?.aggregate.variants.map(({ id }) => id));
  const variantIds = listed.map(({ id }) => (dryRun && !storedIds.has(id) ? null : id));
  const { slug, name, status } = aggregate.product;
  const links = newLinks(details, stored, merged);
  const effects = [
    isPart && ('variants only' as const),
    losesVariants && ('variants removed' as const),
    stored !== undefined && stored.aggregate.product.name !== name && ('renamed' as const),
  ].filter((effect) => effect !== false);
  const facts = {
    variantIds,
    slug,
    effects,
    isPublished: status === 'PUBLISHED',
    hasUnlisted: onOffer(aggregate).length > listed.length,
  };

  if (joins.length === 0 && isDeepStrictEqual(aggregate, stored?.aggregate)) {
    return { outcome: { outcome: 'unchanged', ...facts }, links };
  }
  return {
    outcome: { outcome: stored ? 'updated' : 'created', ...facts },
    change: { aggregate, joins },
    links,
  };
}

/** What the source calls the product and its variants, where that is not recorded yet. */
function newLinks(
  { origin, variants }: ImportedDetails,
  stored: StoredProduct | undefined,
  { aggregate, listed }: Merged,
): NewLinks | undefined {
  if (!origin) return undefined;

  const { source, key } = origin;
  const variantSource = variantSourceOf(origin);
  const isNew = !stored || (key !== undefined && key !== keyIn(source, stored.sources));
  return {
    products: isNew ? [{ id: aggregate.product.id, source, key: key ?? null }] : [],
    variants: listed.flatMap(({ id }, index) => {
      const given = variants[index]?.key;
      const known = keyIn(variantSource, stored?.variantSources.get(id));
      return given === undefined || given === known
        ? []
        : { id, source: variantSource, key: given };
    }),
  };
}

function unsure(stored: StoredProduct, doubt: 'id' | 'likeness'): Decision {
  const product = described(stored);
  const message =
    doubt === 'id'
      ? `The same id was imported as ${product}, which looks like another product.`
      : `The store's ${product} may be this product, or another.`;
  return {
    outcome: { outcome: 'refused', message, field: [doubt === 'id' ? 'id' : 'name'], doubt },
  };
}

function taken(stored: StoredProduct): Decision {
  const message = `The store's ${described(stored)} is like it, and is another row's product. Import this row on its own, with --when-unsure create, to have both.`;
  return { outcome: { outcome: 'refused', message, field: ['name'] } };
}

function described({ aggregate }: StoredProduct): string {
  const { name, slug } = aggregate.product;
  const sku = onOffer(aggregate).find((variant) => variant.sku)?.sku;
  return `"${name}" (slug ${slug}${sku ? `, SKU ${sku}` : ''})`;
}

function orRefusal<Result>(attempt: () => Result): Result | Decision {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { message, field = [] } = error;
    return { outcome: { outcome: 'refused', message, field: [...field] } };
  }
}
