import { listCountries, money, type Money, payload } from 'seamline';
import { formatPercentage } from './domain/percentage.ts';
import {
  removeTaxRate,
  setPricesIncludeTax,
  setTaxPolicy,
  setTaxRate,
} from './features/configure-tax.ts';
import { createCoupon } from './features/create-coupon.ts';
import { updateCoupon } from './features/update-coupon.ts';
import { viewCountry } from './features/view-countries.ts';
import { listCoupons, viewCoupon } from './features/view-coupons.ts';
import {
  isOverridden,
  listTaxRates,
  pricesIncludeTax,
  viewTaxPolicy,
} from './features/view-tax.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { PricingScope } from './scope.ts';

export const resolvers: Resolvers<PricingScope> = {
  Query: {
    coupon: (_root, args, scope) => viewCoupon(scope, args),
    coupons: (_root, args, scope) => listCoupons(scope, args),
    taxRates: (_root, args, scope) => listTaxRates(scope, args),
    pricesIncludeTax: (_root, args, scope) => pricesIncludeTax(scope, args),
    taxPolicy: (_root, _args, scope) => viewTaxPolicy(scope),
    countries: () => listCountries(),
    country: (_root, args) => viewCountry(args),
  },
  Mutation: {
    createCoupon: (_root, { input }, scope) => payload('coupon', createCoupon(scope, input)),
    updateCoupon: (_root, { input }, scope) => payload('coupon', updateCoupon(scope, input)),
    setTaxRate: (_root, { input }, scope) => payload('taxRate', setTaxRate(scope, input)),
    removeTaxRate: (_root, { input }, scope) => payload('taxRate', removeTaxRate(scope, input)),
    setPricesIncludeTax: (_root, { input }, scope) =>
      payload('included', setPricesIncludeTax(scope, input)),
    setTaxPolicy: (_root, { input }, scope) => payload('taxPolicy', setTaxPolicy(scope, input)),
  },
  Coupon: {
    percentOff: ({ millionthsOff }) =>
      millionthsOff === null ? null : formatPercentage(millionthsOff),
    amountOff: ({ amountOff, currency }) => moneyIfAny(amountOff, currency),
    minimumSpend: ({ minimumSpend, currency }) => moneyIfAny(minimumSpend, currency),
  },
  TaxRate: {
    percent: ({ millionths }) => formatPercentage(millionths),
    isOverridden: (rate, _args, scope) => isOverridden(scope, rate),
  },
};

function moneyIfAny(minorUnits: bigint | null, currency: string | null): Money | null {
  return minorUnits === null || currency === null ? null : money(minorUnits, currency);
}
