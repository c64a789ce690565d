import { empty, join, MAX_PAGE_SIZE, type Queries, type Sql, sql, unprepared } from 'seamline';
import { raw } from 'sql-template-tag';
import type { ProductStatus } from '../domain/product.ts';
import { comparable, facet } from '../domain/search-terms.ts';
import type { ProductView } from '../views.ts';
import { IS_OUTDATED } from './listings.ts';
import { productColumns, type ProductParts, type ProductRow, viewOf } from './product-rows.ts';
import { quoteTerm, type TextSearch } from './text-search.ts';

export const SORTS = [
  'OLDEST',
  'NEWEST',
  'NAME',
  'NAME_DESC',
  'PRICE',
  'PRICE_DESC',
  'RELEVANCE',
] as const;

export type Sort = (typeof SORTS)[number];

/** Which products, in what order. */
export interface Selection {
  readonly statuses: readonly ProductStatus[];
  readonly search?: TextSearch;
  /** A product has all of these tags, and one of these vendors if there are any. */
  readonly tags: readonly string[];
  readonly vendors: readonly string[];
  readonly collections: readonly string[];
  /** One and the same variant has a value of each option, and a price within the bounds. */
  readonly options: readonly { readonly name: string; readonly values: readonly string[] }[];
  readonly currency: string;
  readonly minPrice?: bigint;
  readonly maxPrice?: bigint;
  /** Conditions on the custom fields of the product `p`, and of any one variant `v` on offer. */
  readonly ofProduct?: Sql;
  readonly ofVariant?: Sql;
  readonly sort: Sort;
}

/** Where a product stands in an order. Its id breaks ties, and is the whole key for age. */
export interface Position {
  readonly id: string;
  readonly sortKey?: string | number | bigint;
}

interface Ordering {
  readonly key?: Sql;
  /** The product's id in the table that has the key, so that one index serves both. */
  readonly id: Sql;
  readonly descending: boolean;
}

/**
 * With a constant limit inside the given one, PostgreSQL keeps one plan for every page size. Given
 * only a parameter, it expects a tenth of the table and plans each call anew.
 */
const LONGEST_PAGE = raw(String(MAX_PAGE_SIZE + 1));

export async function readProductPage(
  db: Queries,
  selection: Selection,
  { after, limit, parts }: { after: Position | null; limit: number; parts: ProductParts },
): Promise<(ProductView & Position)[]> {
  const { key, id, descending } = orderingOf(selection);
  const keys = key ? [key, id] : [id];
  const direction = descending ? sql`desc` : sql`asc`;
  const inOrder = (columns: Sql[]): Sql => join(columns.map((each) => sql`${each} ${direction}`));

  const last = after && join(key ? [after.sortKey, after.id] : [after.id]);
  const beyond = last ? sql`and (${join(keys)}) ${descending ? sql`<` : sql`>`} (${last})` : empty;

  const rank = selection.sort === 'RELEVANCE' ? selection.search?.rank : undefined;
  const statement = sql`
    select ${productColumns(parts)} ${key ? sql`, p.sort_key` : empty}
    from (
      select p.* ${key ? sql`, ${key} as sort_key` : empty}
      ${sourceOf(selection, rank)} ${beyond}
      order by ${inOrder(keys)}
      limit ${LONGEST_PAGE}
    ) p
    order by ${inOrder(key ? [sql`p.sort_key`, sql`p.id`] : [sql`p.id`])}
    limit ${limit}
  `;
  const rows = await db.rows<ProductRow & Position>(plannedFor(selection, statement));
  return rows.map(viewOf);
}

export async function countProducts(db: Queries, selection: Selection): Promise<number> {
  const statement = sql`select count(*)::int ${sourceOf(selection)}`;
  const row = await db.first<{ count: number }>(plannedFor(selection, statement));
  return row?.count ?? 0;
}

/** A rare term or value is best found in its index, and a common one on a walk through the order. */
function plannedFor(selection: Selection, statement: Sql): Sql {
  const isCustom = selection.ofProduct !== undefined || selection.ofVariant !== undefined;
  return isCustom || termsQueryOf(selection) ? unprepared(statement) : statement;
}

function orderingOf({ sort }: Selection): Ordering {
  switch (sort) {
    case 'OLDEST':
    case 'NEWEST':
      return { id: sql`p.id`, descending: sort === 'NEWEST' };
    case 'NAME':
    case 'NAME_DESC':
      return { key: sql`l.sort_name`, id: sql`l.product_id`, descending: sort === 'NAME_DESC' };
    case 'PRICE':
    case 'PRICE_DESC':
      return { key: sql`lp.minor_units`, id: sql`lp.product_id`, descending: sort !== 'PRICE' };
    case 'RELEVANCE':
      return { key: sql`l.rank`, id: sql`l.product_id`, descending: false };
  }
}

/** The `from` and `where` clauses. A table is joined only where a filter or the order needs it. */
function sourceOf(selection: Selection, rank?: Sql): Sql {
  const { statuses, collections, currency, ofProduct, ofVariant, sort } = selection;
  const tables = [sql`catalog.products p`];
  const conditions = [hasStatus(statuses)];
  if (ofProduct) conditions.push(ofProduct);
  if (ofVariant) {
    conditions.push(sql`p.id in (
      select v.product_id from catalog.variants v where not v.removed and ${ofVariant})`);
  }

  const terms = termsQueryOf(selection);
  const hasTerms = terms ? sql`l.terms @@ ${terms}::tsquery` : sql`true`;
  const isMember = (id: Sql): Sql[] => collections.map((slug) => isInCollection(id, slug));

  if (rank) {
    // The matches are ranked on their own, so that only those that fill the page are joined.
    tables.push(sql`(
      select product_id, -(${rank}) as rank from catalog.listings l
      where ${join([hasTerms, ...isMember(sql`l.product_id`)], ' and ')}
      order by 2, 1 offset 0
    ) l on l.product_id = p.id`);
  } else {
    conditions.push(...isMember(sql`p.id`));
    if (terms || sort.startsWith('NAME')) {
      tables.push(sql`catalog.listings l on l.product_id = p.id and ${hasTerms}`);
    }
  }

  conditions.push(...priceConditions(selection), ...variantConditions(selection));
  if (hasPriceBound(selection) || sort.startsWith('PRICE')) {
    tables.push(sql`catalog.lowest_prices lp on lp.product_id = p.id and currency = ${currency}`);
  }

  return sql`from ${join(tables, ' join ')} where ${join(conditions, ' and ')}`;
}

function isInCollection(productId: Sql, slug: string): Sql {
  return sql`${productId} in (
    select product_id from catalog.collection_products
    where collection_id = (select id from catalog.collections where slug = ${slug}))`;
}

function hasStatus(statuses: readonly ProductStatus[]): Sql {
  const isStorefront = statuses.length === 1 && statuses[0] === 'PUBLISHED';
  return isStorefront ? sql`p.status = 'PUBLISHED'` : sql`p.status = any(${statuses})`;
}

function termsQueryOf({ search, tags, vendors, options }: Selection): string {
  const groups = [
    ...tags.map((tag) => [facet('tag', tag)]),
    vendors.map((vendor) => facet('vendor', vendor)),
    ...options.map(({ name, values }) => values.map((value) => facet('option', name, value))),
  ];
  const facets = groups
    .filter((group) => group.length > 0)
    .map((group) => `(${group.map(quoteTerm).join(' | ')})`);
  return [...(search ? [search.matching] : []), ...facets].join(' & ');
}

function hasPriceBound({ minPrice, maxPrice }: Selection): boolean {
  return minPrice !== undefined || maxPrice !== undefined;
}

/** A variant's price is in the range. An outdated listing knows only the lowest. */
function priceConditions({ minPrice, maxPrice }: Selection): Sql[] {
  const conditions = maxPrice === undefined ? [] : [sql`lp.minor_units <= ${maxPrice}`];
  if (minPrice === undefined) return conditions;
  if (maxPrice !== undefined && maxPrice < minPrice) return [sql`false`];

  const lowest = sql`multirange(int8range(lp.minor_units, lp.minor_units, '[]'))`;
  const range = sql`int8range(${minPrice}, ${maxPrice ?? null}, '[]')`;
  return [...conditions, sql`coalesce(lp.amounts, ${lowest}) && ${range}`];
}

/**
 * The indexes find products in which each condition is met by some variant. Where there are several,
 * this keeps those in which one variant meets them all. An outdated listing cannot tell, and stays.
 */
function variantConditions(selection: Selection): Sql[] {
  if (selection.options.length + Number(hasPriceBound(selection)) < 2) return [];

  return [
    sql`(
      (select variants @? ${offerPath(selection)}::jsonpath from catalog.offers where product_id = p.id)
      or (select true from catalog.listings l where product_id = p.id and ${IS_OUTDATED}))`,
  ];
}

/** An SQL/JSON path to the offers that pass. Its strings are quoted as those of JSON are. */
function offerPath({ options, currency, minPrice, maxPrice }: Selection): string {
  const quote = (label: string): string => JSON.stringify(comparable(label));
  const tests = options.map(({ name, values }) => {
    const choices = values.map((value) => `@ == ${quote(value)}`);
    return `exists (@.options.${quote(name)} ? (${choices.join(' || ')}))`;
  });

  const price = `@.prices.${JSON.stringify(currency)}`;
  if (minPrice !== undefined) tests.push(`${price} >= ${minPrice}`);
  if (maxPrice !== undefined) tests.push(`${price} <= ${maxPrice}`);
  return `$[*] ? (${tests.join(' && ')})`;
}
