import { areaOf, areasAround, type Destination, newId, undecidedAmong, withCodes } from 'seamline';

export const STANDARD_CLASS = 'standard';
const SHIPPING_CLASS = 'shipping';
const EXEMPT_CLASS = 'exempt';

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

/** What a store does where no rate says. */
export interface TaxPolicy {
  readonly shipping: 'STANDARD_RATE' | 'AS_GOODS';
  readonly classWithoutRate: 'UNTAXED' | 'STANDARD_RATE';
}

export const DEFAULT_POLICY: TaxPolicy = { shipping: 'STANDARD_RATE', classWithoutRate: 'UNTAXED' };

/** What a quote needs to know about tax. */
export interface TaxRules {
  /** As `ratesInForce` gives them. */
  readonly rates: readonly Omit<TaxRate, 'id'>[];
  readonly currenciesIncludingTax: readonly string[];
  readonly policy: TaxPolicy;
}

/** What tells one rate from another, once its place is read as codes: that place, and its class. */
export function subjectOf(rate: Omit<TaxRate, 'id' | 'millionths'>): string {
  return `${areaOf(rate)}\n${rate.taxClass}`;
}

/**
 * Stored rates, with codes for their places. A place can be stored under two names, such as GB and
 * UK. The rate under its own code then counts, and else the newest. `stored` has the oldest first.
 */
export function ratesInForce<Rate extends Omit<TaxRate, 'id'>>(stored: readonly Rate[]): Rate[] {
  const [underCode, underName] = [new Map<string, Rate>(), new Map<string, Rate>()];

  for (const rate of stored) {
    const read = withCodes(rate);
    const isUnderCode = read.country === rate.country && read.region === rate.region;
    (isUnderCode ? underCode : underName).set(subjectOf(read), read);
  }
  return [...new Map([...underName, ...underCode]).values()];
}

/** The tax at one destination, in millionths. */
export class LocalTax {
  readonly #rules: TaxRules;
  readonly #destination: Destination;
  /** The rates of each area that the destination lies in, the narrowest first. */
  readonly #ratesByArea: readonly TaxRules['rates'][];

  constructor(rules: TaxRules, destination: Destination) {
    this.#rules = rules;
    this.#destination = withCodes(destination);

    const byArea = Map.groupBy(rules.rates, areaOf);
    const areas = byArea.size > 0 ? areasAround(this.#destination) : [];
    this.#ratesByArea = areas.map((area) => byArea.get(area) ?? []);
  }

  onGoods(taxClass: string): number {
    const own = this.#rateOf(taxClass);
    if (own !== undefined) return own;

    const isUntaxed =
      this.#rules.policy.classWithoutRate === 'UNTAXED' || foldClass(taxClass) === EXEMPT_CLASS;
    return isUntaxed ? 0 : (this.#rateOf(STANDARD_CLASS) ?? 0);
  }

  /** Null if shipping is taxed as its goods are. */
  onShipping(): number | null {
    const own = this.#rateOf(SHIPPING_CLASS);
    if (own !== undefined) return own;
    return this.#rules.policy.shipping === 'AS_GOODS' ? null : this.onGoods(STANDARD_CLASS);
  }

  /** Whether the destination may be in a region whose tax is other than this. */
  needsRegion(): boolean {
    return undecidedAmong(this.#rules.rates, this.#destination).some(
      ({ taxClass, millionths }) =>
        millionths !== (taxClass === SHIPPING_CLASS ? this.onShipping() : this.onGoods(taxClass)),
    );
  }

  /** The narrowest area's rate replaces the others. */
  #rateOf(taxClass: string): number | undefined {
    for (const rates of this.#ratesByArea) {
      const rate =
        rates.find((each) => each.taxClass === taxClass.toLowerCase()) ??
        rates.find((each) => foldClass(each.taxClass) === foldClass(taxClass));
      if (rate) return rate.millionths;
    }
    return undefined;
  }
}

/** Shops export "Reduced rate" as `reduced-rate`. */
function foldClass(taxClass: string): string {
  return taxClass
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}
