/**
 * The one rounding rule. A discount or a tax is worked out once, on the sum that it applies to, and
 * rounded half up to the minor unit. That figure is then shared among the lines, so they add up to it.
 */

export function roundHalfUp(numerator: bigint, denominator: bigint): bigint {
  return (2n * numerator + denominator) / (2n * denominator);
}

export function totalOf(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

/**
 * Shares `amount` in proportion to `weights`. The units left over by rounding down go to the largest
 * remainders, and among equals to the earlier line.
 */
export function shareOut(amount: bigint, weights: readonly bigint[]): bigint[] {
  if (amount === 0n) return weights.map(() => 0n);

  const whole = totalOf(weights);
  const shares = weights.map((weight) => ({
    units: (amount * weight) / whole,
    remainder: (amount * weight) % whole,
  }));

  const leftOver = amount - totalOf(shares.map(({ units }) => units));
  const neediestFirst = shares.toSorted((a, b) => Number(b.remainder - a.remainder));
  for (const share of neediestFirst.slice(0, Number(leftOver))) share.units += 1n;

  return shares.map(({ units }) => units);
}
