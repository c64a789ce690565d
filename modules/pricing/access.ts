import { type AccessRules, anyone, staffOnly } from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { PricingScope } from './scope.ts';

export const access: AccessRules<Resolvers<PricingScope>> = {
  Query: {
    coupon: staffOnly,
    coupons: staffOnly,
    taxRates: staffOnly,
    taxPolicy: staffOnly,
    pricesIncludeTax: anyone,
    countries: anyone,
    country: anyone,
  },
  Mutation: {
    createCoupon: staffOnly,
    updateCoupon: staffOnly,
    setTaxRate: staffOnly,
    removeTaxRate: staffOnly,
    setPricesIncludeTax: staffOnly,
    setTaxPolicy: staffOnly,
  },
};
