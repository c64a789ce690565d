import { z } from 'zod';
import { currencyCode } from '../kernel/currency.ts';
import { commaList, type Environment, readSettings } from './read-settings.ts';

/** What every module knows about the store that it is part of. */
export interface StoreSettings {
  readonly production: boolean;
  /** The currency of a request that names none. */
  readonly currency: string;
  /** Every currency that the store sells in, the default first. */
  readonly currencies: readonly string[];
}

const schema = z.object({
  /** `production` refuses development defaults. */
  NODE_ENV: z.string().optional(),
  /** The store's first currency. */
  SEAMLINE_CURRENCY: currencyCode.default('USD'),
  /** The store's other currencies. */
  SEAMLINE_CURRENCIES: commaList(currencyCode).default([]),
});

export function readStoreSettings(environment: Environment): StoreSettings {
  const settings = readSettings(schema, environment);
  return {
    production: settings.NODE_ENV === 'production',
    currency: settings.SEAMLINE_CURRENCY,
    currencies: [...new Set([settings.SEAMLINE_CURRENCY, ...settings.SEAMLINE_CURRENCIES])],
  };
}
