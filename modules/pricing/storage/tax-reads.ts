import {
  codesFor,
  countryCodesAround,
  type Destination,
  empty,
  type Queries,
  sql,
  withCodes,
} from 'seamline';
import {
  DEFAULT_POLICY,
  ratesInForce,
  type TaxPolicy,
  type TaxRate,
  type TaxRules,
} from '../domain/tax-rate.ts';

const RATES = sql`select id, country, region, tax_class, millionths from pricing.tax_rates`;

/** All that quotes to these destinations need, in one statement. Nothing is cached, so nothing is stale. */
export async function readTaxRules(
  db: Queries,
  destinations: readonly Destination[],
): Promise<TaxRules> {
  const countries = destinations.map(withCodes).flatMap(countryCodesAround);

  const stored = await db.first<Omit<TaxRules, 'policy'> & { policy: TaxPolicy | null }>(sql`
    select
      array(select currency from pricing.currencies_including_tax) as currencies_including_tax,
      array(
        select json_build_object(
          'country', country, 'region', region, 'taxClass', tax_class, 'millionths', millionths
        )
        from pricing.tax_rates where country = any(${countries}) order by id
      ) as rates,
      (
        select json_build_object('shipping', shipping, 'classWithoutRate', class_without_rate)
        from pricing.tax_policy where is_the_one
      ) as policy
  `);

  return {
    currenciesIncludingTax: stored?.currenciesIncludingTax ?? [],
    rates: ratesInForce(stored?.rates ?? []),
    policy: stored?.policy ?? DEFAULT_POLICY,
  };
}

/** The rates of these countries and their regions, as they are stored, the oldest first. */
export function readRatesOf(db: Queries, countries: readonly string[]): Promise<TaxRate[]> {
  return db.rows(sql`${RATES} where country = any(${countries.flatMap(codesFor)}) order by id`);
}

export function readTaxRatePage(
  db: Queries,
  { first, after, country }: { first: number; after: string | null; country?: string | null },
): Promise<TaxRate[]> {
  return db.rows(sql`
    ${RATES}
    where true
      ${country ? sql`and country = any(${codesFor(country)})` : empty}
      ${after ? sql`and id > ${after}` : empty}
    order by id
    limit ${first + 1}
  `);
}

/** For each country, the ids of the rates in whose stead another for the same place and class counts. */
export async function readOverriddenIds(
  db: Queries,
  countries: readonly string[],
): Promise<ReadonlySet<string>[]> {
  const stored = await readRatesOf(db, countries);
  const overridden = new Set(stored.map(({ id }) => id));

  for (const { id } of ratesInForce(stored)) overridden.delete(id);
  return countries.map(() => overridden);
}
