import { empty, type Queries, sql } from '#platform/database/sql.ts';
import type { Destination } from '#platform/kernel/address.ts';
import type { TaxRate, TaxRules } from '../domain/tax-rate.ts';

/** All that quotes to these destinations need, in one statement. Nothing is cached, so nothing is stale. */
export async function readTaxRules(
  db: Queries,
  destinations: readonly Destination[],
): Promise<TaxRules> {
  const countries = destinations.map(({ country }) => country);

  const rules = await db.first<TaxRules>(sql`
    select
      array(select currency from pricing.currencies_including_tax) as currencies_including_tax,
      array(
        select json_build_object(
          'country', country, 'region', region, 'taxClass', tax_class, 'millionths', millionths
        )
        from pricing.tax_rates
        where country = any(${countries})
      ) as rates
  `);
  return rules ?? { currenciesIncludingTax: [], rates: [] };
}

export function readTaxRatePage(
  db: Queries,
  { first, after, country }: { first: number; after: string | null; country?: string | null },
): Promise<TaxRate[]> {
  return db.rows(sql`
    select id, country, region, tax_class, millionths
    from pricing.tax_rates
    where true
      ${country ? sql`and country = ${country}` : empty}
      ${after ? sql`and id > ${after}` : empty}
    order by id
    limit ${first + 1}
  `);
}
