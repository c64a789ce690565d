import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '#platform/kernel/errors.ts';
import { invalidInput, parseInput } from '#platform/kernel/input.ts';
import { Collection } from '../domain/collection.ts';
import { type ImportedDetails, importedDetails, mergeImport } from '../domain/merge-import.ts';
import type { Currencies } from '../domain/prices.ts';
import type { ImportedProduct, ImportOutcome } from '../index.ts';
import type { CatalogScope } from '../scope.ts';
import type { ProductChange, StoredProduct } from '../storage/product-imports.ts';

interface Decision {
  readonly outcome: ImportOutcome;
  readonly change?: ProductChange;
}

/** Creates or updates each product by its slug. One that is refused does not hold up the others. */
export async function importProducts(
  { store, transact }: CatalogScope,
  { products, dryRun }: { products: readonly ImportedProduct[]; dryRun: boolean },
): Promise<{ outcomes: ImportOutcome[] }> {
  const slugs = new Set<string>();
  const checked = products.map((product) => orRefusal(() => checkOnce(product, slugs)));

  return transact(async ({ imports }) => {
    const stored = await imports.lockBySlug([...slugs]);
    const decisions = checked.map((details) =>
      'outcome' in details
        ? details
        : orRefusal(() => decide(details, stored.get(details.slug), store, dryRun)),
    );

    if (!dryRun) await imports.write(decisions.flatMap(({ change }) => change ?? []));
    return { outcomes: decisions.map(({ outcome }) => outcome) };
  });
}

function checkOnce(product: ImportedProduct, slugs: Set<string>): ImportedDetails {
  const details = parseInput(importedDetails, product);
  if (slugs.has(details.slug)) throw invalidInput(['slug'], 'an earlier product has the same one');

  slugs.add(details.slug);
  return details;
}

function decide(
  details: ImportedDetails,
  stored: StoredProduct | undefined,
  store: Currencies,
  dryRun: boolean,
): Decision {
  const { assortment, listed } = mergeImport(stored?.assortment, details, store);
  const joins = details.collections
    .filter(({ slug }) => !stored?.collectionSlugs.includes(slug))
    .map(({ slug, name }) => new Collection(slug, name));

  const storedIds = new Set(stored?.assortment.variants.map(({ id }) => id));
  const variantIds = listed.map(({ id }) => (dryRun && !storedIds.has(id) ? null : id));

  if (joins.length === 0 && isDeepStrictEqual(assortment, stored?.assortment)) {
    return { outcome: { outcome: 'unchanged', variantIds } };
  }
  return {
    outcome: { outcome: stored ? 'updated' : 'created', variantIds },
    change: { assortment, joins },
  };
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
