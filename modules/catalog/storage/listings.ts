import { fold, json, type Queries, sql } from 'seamline';
import { raw } from 'sql-template-tag';
import { amountsOf, offersOf } from '../domain/offers.ts';
import type { ProductAggregate } from '../domain/product-aggregate.ts';
import { isCorrectable, spellingsOf, termsOf } from '../domain/search-terms.ts';
import { quoteTerm } from './text-search.ts';

/** Enough to sort by, and short enough for an index entry and a cursor in any script. */
const SORT_NAME_LENGTH = 100;

/** A term of every listing. A release that indexes otherwise drops it when it writes the terms. */
const FORMAT = '#format2';

/** Of a listing named `l`. It is the condition of the index `listings_outdated`. */
export const IS_OUTDATED = sql`not l.terms @@ ${raw(quoteTerm(FORMAT))}::tsquery`;

/** Writes what products are searched, filtered and sorted by, in the transaction that changes them. */
export async function writeListings(
  db: Queries,
  aggregates: readonly ProductAggregate[],
): Promise<void> {
  const words = new Set<string>();
  const listings = aggregates.map((aggregate) => {
    const terms = [...termsOf(aggregate)];
    for (const [term] of terms) words.add(term);

    const { id, name } = aggregate.product;
    // A term with no weight has the lowest, and takes less room.
    const weighted = terms.map(
      ([term, weight]) => quoteTerm(term) + (weight === 'D' ? '' : `:1${weight}`),
    );
    return { id, name: fold(name), terms: [FORMAT, ...weighted].join(' ') };
  });

  await db.run(sql`
    insert into catalog.listings (product_id, sort_name, terms)
    select id, left(name, ${SORT_NAME_LENGTH}), terms::tsvector
    from jsonb_to_recordset(${json(listings)}) as listing (id uuid, name text, terms text)
    on conflict (product_id) do update set sort_name = excluded.sort_name, terms = excluded.terms
    where (listings.sort_name, listings.terms) is distinct from (excluded.sort_name, excluded.terms)
  `);
  await writePrices(db, aggregates);
  await writeOffers(db, aggregates);
  await learnWords(db, [...words].filter(isCorrectable));
}

async function writePrices(db: Queries, aggregates: readonly ProductAggregate[]): Promise<void> {
  const ids = aggregates.map(({ product }) => product.id);
  const prices = aggregates.flatMap((aggregate) =>
    [...amountsOf(aggregate)].map(([currency, amounts]) => ({
      id: aggregate.product.id,
      currency,
      amounts: `{${[...amounts].map((units) => `[${units},${units}]`).join()}}`,
    })),
  );

  await db.run(sql`delete from catalog.lowest_prices where product_id = any(${ids})`);
  await db.run(sql`
    insert into catalog.lowest_prices (product_id, currency, minor_units, amounts)
    select id, currency, lower(amounts), amounts
    from jsonb_to_recordset(${json(prices)}) as price (id uuid, currency text, amounts int8multirange)
  `);
}

async function writeOffers(db: Queries, aggregates: readonly ProductAggregate[]): Promise<void> {
  const offers = aggregates.map((each) => ({ id: each.product.id, variants: offersOf(each) }));
  await db.run(sql`
    insert into catalog.offers (product_id, variants)
    select * from jsonb_to_recordset(${json(offers)}) as offer (id uuid, variants jsonb)
    on conflict (product_id) do update set variants = excluded.variants
    where offers.variants <> excluded.variants
  `);
}

/** Words go in sorted, so that two transactions with the same new words cannot deadlock. */
async function learnWords(db: Queries, words: readonly string[]): Promise<void> {
  const known = await db.rows<{ word: string }>(
    sql`select word from catalog.vocabulary where word = any(${words})`,
  );
  const unknown = new Set(words).difference(new Set(known.map(({ word }) => word)));
  if (unknown.size === 0) return;

  const entries = [...unknown].map((word) => ({ word, spellings: spellingsOf(word) }));
  await db.run(sql`
    insert into catalog.vocabulary (word, spellings)
    select word, spellings
    from jsonb_to_recordset(${json(entries)}) as entry (word text, spellings text[])
    order by word
    on conflict do nothing
  `);
}
