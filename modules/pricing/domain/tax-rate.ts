import { type Destination, hasKnownRegion } from '#platform/kernel/address.ts';
import { newId } from '#platform/kernel/ids.ts';

export const STANDARD_CLASS = 'standard';
export const SHIPPING_CLASS = 'shipping';

/** The tax on one class of goods in a country, or in one region of it. */
export class TaxRate {
  readonly id = newId();
  readonly country: string;
  /** In upper case. Null for the whole country. */
  readonly region: string | null;
  /** In lower case. */
  readonly taxClass: string;
  millionths: number;

  constructor(details: Omit<TaxRate, 'id'>) {
    this.country = details.country;
    this.region = details.region;
    this.taxClass = details.taxClass;
    this.millionths = details.millionths;
  }
}

/** What a quote needs to know about tax. */
export interface TaxRules {
  readonly rates: readonly Omit<TaxRate, 'id'>[];
  readonly currenciesIncludingTax: readonly string[];
}

/** The rate for each class at a destination. A region's rate replaces its country's. */
export function ratesAt(
  { rates }: TaxRules,
  destination: Destination | null,
): ReadonlyMap<string, number> {
  const inCountry = rates.filter(({ country }) => country === destination?.country);
  const national = inCountry.filter(({ region }) => region === null);
  const regional = inCountry.filter(({ region }) => region === destination?.region?.toUpperCase());

  return new Map([...national, ...regional].map((rate) => [rate.taxClass, rate.millionths]));
}

export function needsRegion({ rates }: TaxRules, destination: Destination | null): boolean {
  if (destination === null || hasKnownRegion(destination)) return false;
  return rates.some(({ country, region }) => country === destination.country && region !== null);
}
