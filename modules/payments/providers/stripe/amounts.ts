import { decimalsOf } from '#platform/kernel/currency.ts';
import { money, type Money } from '#platform/kernel/money.ts';

// Stripe's units differ from ISO 4217's: it counts ISK and UGX in hundredths, and MGA in whole ariary.
const NO_DECIMALS = new Set(
  'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '),
);
const THREE_DECIMALS = new Set('BHD JOD KWD OMR TND'.split(' '));

/** An amount in Stripe's units, or undefined if they cannot hold it exactly. Nothing is rounded. */
export function toStripeAmount({ minorUnits, currency }: Money): number | undefined {
  const scaled = minorUnits * stripeUnitsIn(currency);
  const divisor = minorUnitsIn(currency);
  return scaled % divisor === 0n ? Number(scaled / divisor) : undefined;
}

export function fromStripeAmount(amount: number, currency: string): Money {
  return money((BigInt(amount) * minorUnitsIn(currency)) / stripeUnitsIn(currency), currency);
}

/** Stripe takes multiples of this many minor units: of three decimals, the last must be 0. */
export function stripeStepIn(currency: string): bigint {
  const finest = NO_DECIMALS.has(currency) ? 1n : 100n;
  return minorUnitsIn(currency) > finest ? minorUnitsIn(currency) / finest : 1n;
}

function minorUnitsIn(currency: string): bigint {
  return 10n ** BigInt(decimalsOf(currency));
}

function stripeUnitsIn(currency: string): bigint {
  if (NO_DECIMALS.has(currency)) return 1n;
  return THREE_DECIMALS.has(currency) ? 1000n : 100n;
}
