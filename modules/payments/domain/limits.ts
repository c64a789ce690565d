import type { AmountLimits } from 'seamline';

export const NO_LIMITS: AmountLimits = { step: 1n, minimum: 1n };

export function roundDown(amount: bigint, step: bigint): bigint {
  return amount - (amount % step);
}

export function roundUp(amount: bigint, step: bigint): bigint {
  return roundDown(amount + step - 1n, step);
}

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

/** As much of `balance` as pays all of `amount`, or leaves a rest that the provider can take. */
export function creditToSpend(
  amount: bigint,
  balance: bigint,
  { step, minimum }: AmountLimits,
): bigint {
  if (balance >= amount) return amount;

  const shortfall = amount - balance;
  return amount - least(roundUp(shortfall < minimum ? minimum : shortfall, step), amount);
}
