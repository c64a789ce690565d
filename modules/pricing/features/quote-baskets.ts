import { type Coupon, type CouponProblem, normalCode, problemWith } from '../domain/coupon.ts';
import { saleOf, subtotalOf, totalsOf } from '../domain/quote.ts';
import { RateTable } from '../domain/rate-table.ts';
import type { Basket, Quote } from '../index.ts';
import type { PricingScope } from '../scope.ts';
import { countUsesBy, readCouponsByCode } from '../storage/coupon-reads.ts';
import { readTaxRules } from '../storage/tax-reads.ts';

const NOT_FOUND: CouponProblem = { code: 'COUPON_NOT_FOUND', message: 'No coupon has this code.' };

/** A coupon that does not apply is left out, and the quote says why. */
export async function quoteBaskets(
  scope: PricingScope,
  baskets: readonly Basket[],
): Promise<Quote[]> {
  const destinations = baskets.flatMap(({ destination }) => destination ?? []);
  const rules = await readTaxRules(scope.db, destinations);
  const provider = scope.services.tax ?? new RateTable(rules);

  return Promise.all(
    baskets.map(async (basket) => {
      const { currency, destination } = basket;
      const { coupon, couponProblem } = await couponFor(scope, basket);
      const sale = saleOf(basket, coupon, rules.currenciesIncludingTax.includes(currency));
      const taxes = destination && (await provider.taxesFor({ ...sale, destination }));

      return {
        ...totalsOf(basket, sale, taxes),
        coupon: coupon && { id: coupon.id, code: coupon.code },
        couponProblem,
      };
    }),
  );
}

async function couponFor(
  { db, load }: PricingScope,
  basket: Basket,
): Promise<{ coupon: Coupon | null; couponProblem: CouponProblem | null }> {
  const { couponCode, buyer, buyerAliases = [] } = basket;
  if (couponCode === null) return { coupon: null, couponProblem: null };

  const coupon = await load(readCouponsByCode, normalCode(couponCode));
  if (!coupon) return { coupon: null, couponProblem: NOT_FOUND };

  const names = buyer ? [buyer, ...buyerAliases] : buyerAliases;
  const isLimited = names.length > 0 && coupon.maxUsesPerBuyer !== null;
  const couponProblem = problemWith(coupon, {
    subtotal: subtotalOf(basket),
    usesByBuyer: isLimited ? await countUsesBy(db, names, coupon.id) : 0,
    now: new Date(),
  });
  return { coupon: couponProblem ? null : coupon, couponProblem };
}
