import {
  askProvider,
  type Money,
  type Setup,
  type TaxableSale,
  type Taxes,
  Unavailable,
} from 'seamline';
import { z } from 'zod';

export interface PricingServices {
  /** The config's tax provider, which takes the place of the table of rates. */
  readonly tax?: { taxesFor(sale: TaxableSale): Promise<Taxes> };
}

export function pricingServices({ config, log }: Setup): PricingServices {
  if (!config.tax) return {};
  const { provider, timeoutMs } = config.tax;

  /** No price is better than one with the wrong tax, so there is nothing to fall back on. */
  async function taxesFor(sale: TaxableSale): Promise<Taxes> {
    try {
      return await askProvider(taxesThatFit(sale), timeoutMs, (call) =>
        provider.taxesFor(structuredClone(sale), call),
      );
    } catch (err) {
      log.error({ err }, 'The tax provider failed');
      throw new Unavailable('The tax provider', { cause: err });
    }
  }
  return { tax: { taxesFor } };
}

function taxesThatFit({
  currency,
  pricesIncludeTax,
  lines,
  shipping,
}: TaxableSale): z.ZodType<Taxes> {
  const tax = z.object({ minorUnits: z.bigint().min(0n), currency: z.literal(currency) });
  const fits = (given: Money, amount?: Money): boolean =>
    !pricesIncludeTax || given.minorUnits <= (amount?.minorUnits ?? 0n);
  const tooMuch = 'expected no more tax than the amount that includes it';

  return z.object({
    lines: z
      .array(tax)
      .length(lines.length, `expected a tax for each of ${lines.length} lines`)
      .refine((taxes) => taxes.every((given, index) => fits(given, lines[index]?.amount)), tooMuch),
    shipping: tax.refine((given) => fits(given, shipping), tooMuch),
    needsRegion: z.boolean().optional(),
  });
}
