import { z } from 'zod';
import { currencyCode, decimalsOf } from './currency.ts';

/** An exact amount: a whole number of the currency's smallest unit. */
export interface Money {
  readonly minorUnits: bigint;
  readonly currency: string;
}

/** The most that an amount in a request can be. Sums of such amounts stay far inside 64 bits. */
export const MAX_MINOR_UNITS = 999_999_999_999n;

export function money(minorUnits: bigint, currency: string): Money {
  return { minorUnits, currency };
}

export function times({ minorUnits, currency }: Money, quantity: number): Money {
  return money(minorUnits * BigInt(quantity), currency);
}

export function sum(amounts: readonly Money[], currency: string): Money {
  let total = 0n;
  for (const amount of amounts) {
    if (amount.currency !== currency) {
      throw new Error(`Expected an amount in ${currency}, but got one in ${amount.currency}.`);
    }
    total += amount.minorUnits;
  }
  return money(total, currency);
}

/** Writes an amount with its currency's own number of decimals: "19.99", "1000", "1.250". */
export function formatAmount({ minorUnits, currency }: Money): string {
  if (minorUnits < 0n) return `-${formatAmount(money(-minorUnits, currency))}`;

  const decimals = decimalsOf(currency);
  const digits = minorUnits.toString().padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** An amount as a sentence gives it: "19.99 USD". */
export function formatMoney(amount: Money): string {
  return `${formatAmount(amount)} ${amount.currency}`;
}

/** Reads "19.99". Gives undefined for anything but a plain decimal that the currency can hold. */
export function parseAmount(amount: string, currency: string): Money | undefined {
  const [, whole, fraction = ''] = /^(\d{1,18})(?:\.(\d{1,18}))?$/.exec(amount) ?? [];
  const decimals = decimalsOf(currency);
  if (whole === undefined || /[1-9]/.test(fraction.slice(decimals))) return undefined;

  return money(BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0')), currency);
}

/** GraphQL's `MoneyInput`. */
export const moneyInput = z
  .object({ amount: z.string(), currency: currencyCode })
  .transform(({ amount, currency }, context) => {
    const parsed = parseAmount(amount, currency);
    if (parsed && parsed.minorUnits <= MAX_MINOR_UNITS) return parsed;

    const most = formatAmount(money(MAX_MINOR_UNITS, currency));
    const message = `expected an amount from 0 to ${most}, with at most ${decimalsOf(currency)} decimals`;
    context.addIssue({ code: 'custom', path: ['amount'], message });
    return z.NEVER;
  });

/** Money in a contract or an event. JSON has no 64-bit integer, so minor units travel as text. */
export const moneySchema = z.object({
  minorUnits: z.codec(z.string().regex(/^-?\d+$/), z.bigint(), { decode: BigInt, encode: String }),
  currency: z.string(),
});
