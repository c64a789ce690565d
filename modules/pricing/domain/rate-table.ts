import { money, type TaxableSale, type Taxes, type TaxProvider, times } from 'seamline';
import { HUNDRED_PERCENT } from './percentage.ts';
import { roundHalfUp, shareOut, totalOf } from './rounding.ts';
import { LocalTax, STANDARD_CLASS, type TaxRules } from './tax-rate.ts';

const WHOLE = BigInt(HUNDRED_PERCENT);

/** A line of goods, or the shipping that has one rate, while it is being taxed. */
interface Part {
  readonly amount: bigint;
  readonly rate: number;
  tax: bigint;
}

/** The built-in tax provider: the rates that staff have set. */
export class RateTable implements TaxProvider {
  readonly #rules: TaxRules;

  constructor(rules: TaxRules) {
    this.#rules = rules;
  }

  taxesFor(sale: TaxableSale): Taxes {
    const localTax = new LocalTax(this.#rules, sale.destination);
    const goods = sale.lines.map(({ amount, taxClass }) =>
      partOf(amount.minorUnits, localTax.onGoods(taxClass)),
    );
    const shipping = shippingPartsOf(sale, goods, localTax);

    for (const [rate, taxedAlike] of Map.groupBy([...goods, ...shipping], (part) => part.rate)) {
      applyTax(BigInt(rate), sale.pricesIncludeTax, taxedAlike);
    }

    return {
      lines: goods.map(({ tax }) => money(tax, sale.currency)),
      shipping: money(totalOf(shipping.map(({ tax }) => tax)), sale.currency),
      needsRegion: localTax.needsRegion(),
    };
  }
}

function partOf(amount: bigint, rate: number): Part {
  return { amount, rate, tax: 0n };
}

/**
 * Shipping that is taxed as its goods are is shared among their rates, by what the buyer pays for
 * them. Goods that cost nothing count by their listed prices, and failing that by their number.
 */
function shippingPartsOf(
  { shipping, lines }: TaxableSale,
  goods: readonly Part[],
  localTax: LocalTax,
): Part[] {
  const ownRate = localTax.onShipping();
  if (ownRate !== null) return [partOf(shipping.minorUnits, ownRate)];

  const values = [
    goods.map(({ amount }) => amount),
    lines.map(({ unitPrice, quantity }) => times(unitPrice, quantity).minorUnits),
    lines.map(({ quantity }) => BigInt(quantity)),
  ].find((each) => totalOf(each) > 0n);
  if (!values) return [partOf(shipping.minorUnits, localTax.onGoods(STANDARD_CLASS))];

  const rates = [...new Set(goods.map(({ rate }) => rate))].sort((a, b) => b - a);
  const shares = shareOut(
    shipping.minorUnits,
    rates.map((rate) => totalOf(values.filter((_value, line) => goods[line]?.rate === rate))),
  );
  return rates.map((rate, index) => partOf(shares[index] ?? 0n, rate));
}

function applyTax(rate: bigint, isIncluded: boolean, parts: readonly Part[]): void {
  const amounts = parts.map(({ amount }) => amount);
  const tax = roundHalfUp(totalOf(amounts) * rate, isIncluded ? WHOLE + rate : WHOLE);

  const shares = shareOut(tax, amounts);
  parts.forEach((part, index) => (part.tax = shares[index] ?? 0n));
}
