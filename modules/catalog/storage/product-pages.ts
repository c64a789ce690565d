import { raw } from 'sql-template-tag';
import { empty, join, type Queries, type Sql, sql, unprepared } from '#platform/database/sql.ts';
import { MAX_PAGE_SIZE } from '#platform/kernel/pages.ts';
import type { ProductStatus } from '../domain/product.ts';
import type { ProductView } from '../views.ts';
import { productColumns, type ProductRow, viewOf, type Wanted } from './product-rows.ts';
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
  /** A product has at least one facet of each group. */
  readonly facets: readonly (readonly string[])[];
  readonly collections: readonly string[];
  readonly currency: string;
  readonly minPrice?: bigint;
  readonly maxPrice?: bigint;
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
  { after, limit, wanted }: { after: Position | null; limit: number; wanted: Wanted },
): Promise<(ProductView & Position)[]> {
  const { key, id, descending } = orderingOf(selection);
  const keys = key ? [key, id] : [id];
  const direction = descending ? sql`desc` : sql`asc`;
  const inOrder = (columns: Sql[]): Sql => join(columns.map((each) => sql`${each} ${direction}`));

  const last = after && join(key ? [after.sortKey, after.id] : [after.id]);
  const beyond = last ? sql`and (${join(keys)}) ${descending ? sql`<` : sql`>`} (${last})` : empty;

  const statement = sql`
    select ${productColumns(wanted)} ${key ? sql`, p.sort_key` : empty}
    from (
      select p.* ${key ? sql`, ${key} as sort_key` : empty}
      ${sourceOf(selection)} ${beyond}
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

/** A rare term is best found in its index, and a common one on a walk through the order. */
function plannedFor(selection: Selection, statement: Sql): Sql {
  return termsQueryOf(selection) ? unprepared(statement) : statement;
}

function orderingOf({ sort, search }: Selection): Ordering {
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
    case 'RELEVANCE': {
      // A whole number, since a cursor could not carry a float back exactly.
      const key = sql`(ts_rank(l.terms, ${search?.ranking}::tsquery) * -1000000)::bigint`;
      return { key, id: sql`p.id`, descending: false };
    }
  }
}

/** The `from` and `where` clauses. A table is joined only where a filter or the order needs it. */
function sourceOf(selection: Selection): Sql {
  const { statuses, collections, currency, minPrice, maxPrice, sort } = selection;
  const tables = [sql`catalog.products p`];
  const conditions = [hasStatus(statuses)];

  const terms = termsQueryOf(selection);
  if (terms) conditions.push(sql`l.terms @@ ${terms}::tsquery`);
  if (terms || sort.startsWith('NAME')) tables.push(sql`catalog.listings l on l.product_id = p.id`);

  if (minPrice !== undefined) conditions.push(sql`lp.minor_units >= ${minPrice}`);
  if (maxPrice !== undefined) conditions.push(sql`lp.minor_units <= ${maxPrice}`);
  if (minPrice !== undefined || maxPrice !== undefined || sort.startsWith('PRICE')) {
    tables.push(sql`catalog.lowest_prices lp on lp.product_id = p.id and currency = ${currency}`);
  }

  for (const slug of collections) {
    conditions.push(sql`p.id in (
      select product_id from catalog.collection_products
      where collection_id = (select id from catalog.collections where slug = ${slug}))`);
  }

  return sql`from ${join(tables, ' join ')} where ${join(conditions, ' and ')}`;
}

function hasStatus(statuses: readonly ProductStatus[]): Sql {
  const isStorefront = statuses.length === 1 && statuses[0] === 'PUBLISHED';
  return isStorefront ? sql`p.status = 'PUBLISHED'` : sql`p.status = any(${statuses})`;
}

function termsQueryOf({ search, facets }: Selection): string {
  const groups = facets.map((group) => `(${group.map(quoteTerm).join(' | ')})`);
  return [...(search ? [search.every] : []), ...groups].join(' & ');
}
