import {
  cursor,
  customFieldsInput,
  id,
  invalidInput,
  MAX_MINOR_UNITS,
  pageOf,
  pageSize,
  parseAmount,
  requireStaff,
  sql,
  text,
} from 'seamline';
import { z } from 'zod';
import { omissible, soughtSlug, status } from '../domain/details.ts';
import { requireSoldIn } from '../domain/prices.ts';
import { parseSearch } from '../domain/search-query.ts';
import type { CatalogScope } from '../scope.ts';
import {
  countProducts,
  type Position,
  readProductPage,
  type Selection,
  type Sort,
  SORTS,
} from '../storage/product-pages.ts';
import type { ProductParts } from '../storage/product-rows.ts';
import { searchFor } from '../storage/text-search.ts';
import type { ProductConnectionView } from '../views.ts';

const MAX_SEARCH_LENGTH = 200;

const labels = z.array(text(255)).max(50);

const productFilter = z.object({
  statuses: omissible(z.array(status).min(1)),
  collection: omissible(soughtSlug),
  tags: omissible(labels),
  vendors: omissible(labels),
  options: omissible(z.array(z.object({ name: text(255), values: labels })).max(10)),
  minPrice: omissible(z.string()),
  maxPrice: omissible(z.string()),
  currency: omissible(z.string()),
  customFields: customFieldsInput,
  variantCustomFields: customFieldsInput,
});

export const productsArguments = z.object({
  first: pageSize,
  after: cursor(z.tuple([z.enum(SORTS), id, z.string()])),
  search: omissible(
    z
      .string()
      .trim()
      .max(MAX_SEARCH_LENGTH, `a search has at most ${MAX_SEARCH_LENGTH} characters`),
  ),
  filter: omissible(productFilter),
  sort: omissible(z.enum(SORTS)),
});

type Filter = Partial<z.output<typeof productFilter>>;

const NO_PRODUCTS: ProductConnectionView = {
  nodes: [],
  pageInfo: { hasNextPage: false, endCursor: null },
  count: () => Promise.resolve(0),
};

/** A page of the catalog, or of the collection whose slug is `within`. */
export async function listProducts(
  scope: CatalogScope,
  args: z.output<typeof productsArguments>,
  selected: ProductParts,
  within?: string,
): Promise<ProductConnectionView> {
  const { first, after, search: typed, filter = {}, sort: asked } = args;
  const criteria = criteriaOf(scope, filter, within);

  const query = typed ? parseSearch(typed) : undefined;
  if (typed && !query) return NO_PRODUCTS;

  // A plain page is one walk along an index, which costs less than asking a cache.
  const isPlain = !query && !within && Object.keys(filter).length === 0;
  const db = isPlain ? scope.db : scope.cachedReads();

  const search = query && (await searchFor(db, query, criteria.statuses));
  const sort = asked && asked !== 'RELEVANCE' ? asked : search ? 'RELEVANCE' : 'OLDEST';
  const selection = { ...criteria, search, sort } satisfies Selection;

  const position = after && positionIn(sort, after);
  // Custom values may be for staff, so they stay out of the cache.
  const parts = isPlain ? selected : { ...selected, customFields: false };
  const rows = await readProductPage(db, selection, {
    after: position,
    limit: first + 1,
    parts,
  });
  return {
    ...pageOf(rows, first, (row) => [sort, row.id, String(row.sortKey ?? '')]),
    count: () => countProducts(scope.cachedReads(), selection),
  };
}

function criteriaOf(
  { actor, store, services: { customFields } }: CatalogScope,
  filter: Filter,
  within: string | undefined,
): Omit<Selection, 'search' | 'sort'> {
  const { statuses = ['PUBLISHED'], currency = store.currency, tags = [], vendors = [] } = filter;
  if (statuses.some((each) => each !== 'PUBLISHED')) requireStaff(actor, 'catalog:read');
  requireSoldIn(store, currency, ['filter', 'currency']);

  return {
    statuses,
    tags,
    vendors,
    collections: [within, filter.collection].filter((slug) => slug !== undefined),
    options: filter.options?.filter(({ values }) => values.length > 0) ?? [],
    currency,
    minPrice: priceBound(filter, 'minPrice', currency),
    maxPrice: priceBound(filter, 'maxPrice', currency),
    ofProduct: customFields.Product.condition(sql`p.custom_fields`, filter.customFields, { actor }),
    ofVariant: customFields.Variant.condition(sql`v.custom_fields`, filter.variantCustomFields, {
      actor,
      path: ['filter', 'variantCustomFields'],
    }),
  };
}

function priceBound(
  filter: Filter,
  bound: 'minPrice' | 'maxPrice',
  currency: string,
): bigint | undefined {
  const amount = filter[bound];
  if (amount === undefined) return undefined;

  const units = parseAmount(amount, currency)?.minorUnits;
  if (units !== undefined && units <= MAX_MINOR_UNITS) return units;
  throw invalidInput(['filter', bound], `expected an amount in ${currency}`);
}

function positionIn(sort: Sort, [madeFor, id, sortKey]: [Sort, string, string]): Position {
  const isNumbered = sort === 'RELEVANCE' || sort.startsWith('PRICE');
  if (madeFor === sort && (!isNumbered || /^-?\d{1,15}$/.test(sortKey))) return { id, sortKey };
  throw invalidInput(['after'], 'expected the endCursor of an earlier page in the same order');
}
