import { z } from 'zod';

// Minor units as in ISO 4217. They give stored amounts their meaning, so they are fixed here and
// not taken from Intl, whose figures differ from the standard and change between Node versions.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF';
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND';

const DECIMALS = new Map([
  ...NO_DECIMALS.split(' ').map((code) => [code, 0] as const),
  ...THREE_DECIMALS.split(' ').map((code) => [code, 3] as const),
]);

const KNOWN_CODES = new Set(Intl.supportedValuesOf('currency'));

export const currencyCode = z
  .string()
  .refine((code) => KNOWN_CODES.has(code), 'expected an ISO 4217 currency code such as USD');

export function decimalsOf(currency: string): number {
  return DECIMALS.get(currency) ?? 2;
}

/** Whether its minor unit is too small for card networks, which then take only multiples of it. */
export function hasUnusedMinorUnit(currency: string): boolean {
  return decimalsOf(currency) > 2 || currency === 'MGA';
}
