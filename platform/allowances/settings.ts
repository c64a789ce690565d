import { z } from 'zod';
import type { Allowance } from '../kernel/allowance.ts';
import {
  commaList,
  type Environment,
  flag,
  readSettings,
  wholeNumber,
} from '../settings/read-settings.ts';
import { addressRange } from './client-address.ts';

export const rateSettings = z.object({
  /** `off` lifts all rates and allowances, and no other limit. */
  SEAMLINE_RATE_LIMIT: flag.default(true),
  /** Addresses and ranges whose `X-Forwarded-For` is believed. */
  SEAMLINE_TRUSTED_PROXIES: commaList(addressRange).default([]),
});

/** An allowance's figures in this store. */
export interface Maxima {
  readonly max: number;
  readonly withKey: number;
  readonly inRequest: number;
}

/**
 * @setting SEAMLINE_RATE_LIMIT_<NAME> An allowance's figure, such as `COUPON_CODES` for `coupon-codes`.
 * @setting SEAMLINE_RATE_LIMIT_<NAME>_WITH_KEY Its figure for an API key.
 * @setting SEAMLINE_RATE_LIMIT_<NAME>_IN_REQUEST Its figure for one request.
 */
export function readMaxima(allowance: Allowance, environment: Environment): Maxima {
  function setting(suffix: string): number | undefined {
    const name = `SEAMLINE_RATE_LIMIT_${allowance.name.toUpperCase().replaceAll('-', '_')}${suffix}`;
    const schema = z.object({ [name]: wholeNumber(1, 1_000_000_000).optional() });
    return readSettings(schema, environment)[name];
  }

  const max = setting('') ?? allowance.max;
  return {
    max,
    withKey: setting('_WITH_KEY') ?? Math.max(max, allowance.maxWithKey ?? max),
    inRequest: setting('_IN_REQUEST') ?? allowance.maxInRequest ?? Infinity,
  };
}
