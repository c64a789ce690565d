import { type AmountLimits, decimalsOf, money, type Money } from 'seamline';

// Stripe's units differ from ISO 4217's: it counts ISK and UGX in hundredths, and MGA in whole ariary.
const NO_DECIMALS = new Set(
  'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '),
);
const THREE_DECIMALS = new Set('BHD JOD KWD OMR TND'.split(' '));

/**
 * The smallest charges, in minor units, where they are not the usual 0.50 (or 50, with no decimals).
 * Stripe applies the one of the currency that it pays out in, so for any other these are a guess.
 */
const MINIMUMS: Readonly<Record<string, bigint>> = {
  AED: 2_00n,
  CZK: 15_00n,
  DKK: 2_50n,
  GBP: 30n,
  HKD: 4_00n,
  HUF: 175_00n,
  MXN: 10_00n,
  MYR: 2_00n,
  NOK: 3_00n,
  PLN: 2_00n,
  RON: 2_00n,
  SEK: 3_00n,
  THB: 10_00n,
};

export const STRIPE_LIMITS = Object.fromEntries(
  Intl.supportedValuesOf('currency').map((currency) => [currency, stripeLimitsIn(currency)]),
);

function stripeLimitsIn(currency: string): AmountLimits {
  // Stripe takes two decimals at most: of three, the last must be 0.
  const finest = NO_DECIMALS.has(currency) ? 1n : 100n;
  const step = minorUnitsIn(currency) > finest ? minorUnitsIn(currency) / finest : 1n;
  return { step, minimum: MINIMUMS[currency] ?? 50n * step };
}

/** An amount in Stripe's units, or undefined if Stripe cannot move exactly that. */
export function toStripeAmount({ minorUnits, currency }: Money): number | undefined {
  if (minorUnits % stripeLimitsIn(currency).step !== 0n) return undefined;
  return Number((minorUnits * stripeUnitsIn(currency)) / minorUnitsIn(currency));
}

export function fromStripeAmount(amount: number, currency: string): Money {
  return money((BigInt(amount) * minorUnitsIn(currency)) / stripeUnitsIn(currency), currency);
}

function minorUnitsIn(currency: string): bigint {
  return 10n ** BigInt(decimalsOf(currency));
}

function stripeUnitsIn(currency: string): bigint {
  if (NO_DECIMALS.has(currency)) return 1n;
  return THREE_DECIMALS.has(currency) ? 1000n : 100n;
}
