import type { Scope, UnitOfWork } from 'seamline';
import type { PricingServices } from './services.ts';
import { Coupons } from './storage/coupons.ts';
import { Redemptions } from './storage/redemptions.ts';
import { TaxRates } from './storage/tax-rates.ts';

export interface PricingWork {
  readonly coupons: Coupons;
  readonly redemptions: Redemptions;
  readonly taxRates: TaxRates;
}

export type PricingScope = Scope<PricingWork, PricingServices>;

export function pricingWork(unit: UnitOfWork): PricingWork {
  return {
    coupons: new Coupons(unit),
    redemptions: new Redemptions(unit),
    taxRates: new TaxRates(unit),
  };
}
