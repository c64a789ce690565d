import { listCountries, type Money, money, payload, withInput } from 'seamline';
import { formatPercentage } from './domain/percentage.ts';
import {
  inclusionInput,
  policyInput,
  rateInput,
  removalInput,
  removeTaxRate,
  setPricesIncludeTax,
  setTaxPolicy,
  setTaxRate,
} from './features/configure-tax.ts';
import {
  createCoupon,
  limitsInput,
  offerInput,
  updateCoupon,
  updateCouponInput,
} from './features/manage-coupons.ts';
import { codeInput, couponsInput, listCoupons, viewCoupon } from './features/view-coupons.ts';
import {
  countryArguments,
  currencyInput,
  isOverridden,
  listTaxRates,
  pricesIncludeTax,
  taxRatesInput,
  viewCountry,
  viewTaxPolicy,
} from './features/view-tax.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { PricingScope } from './scope.ts';

export const resolvers: Resolvers<PricingScope> = {
  Query: {
    coupon: (_root, args, scope) =>
      withInput(codeInput, args, (parsed) => viewCoupon(scope, parsed)),
    coupons: (_root, args, scope) =>
      withInput(couponsInput, args, (parsed) => listCoupons(scope, parsed)),
    taxRates: (_root, args, scope) =>
      withInput(taxRatesInput, args, (parsed) => listTaxRates(scope, parsed)),
    pricesIncludeTax: (_root, args, scope) =>
      withInput(currencyInput, args, (parsed) => pricesIncludeTax(scope, parsed)),
    taxPolicy: (_root, _args, scope) => viewTaxPolicy(scope),
    countries: () => listCountries(),
    country: (_root, args) => withInput(countryArguments, args, viewCountry),
  },
  Mutation: {
    createCoupon: (_root, { input }, scope) =>
      payload(
        'coupon',
        withInput(offerInput, input, (offer) =>
          withInput(limitsInput, input, (limits) => createCoupon(scope, offer, limits)),
        ),
      ),
    updateCoupon: (_root, { input }, scope) =>
      payload(
        'coupon',
        withInput(updateCouponInput, input, (parsed) => updateCoupon(scope, parsed)),
      ),
    setTaxRate: (_root, { input }, scope) =>
      payload(
        'taxRate',
        withInput(rateInput, input, (parsed) => setTaxRate(scope, parsed)),
      ),
    removeTaxRate: (_root, { input }, scope) =>
      payload(
        'taxRate',
        withInput(removalInput, input, (parsed) => removeTaxRate(scope, parsed)),
      ),
    setPricesIncludeTax: (_root, { input }, scope) =>
      payload(
        'included',
        withInput(inclusionInput, input, (parsed) => setPricesIncludeTax(scope, parsed)),
      ),
    setTaxPolicy: (_root, { input }, scope) =>
      payload(
        'taxPolicy',
        withInput(policyInput, input, (parsed) => setTaxPolicy(scope, parsed)),
      ),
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
