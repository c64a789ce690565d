import {
  askProvider,
  MAX_MINOR_UNITS,
  type Parcel,
  type Setup,
  type ShippingProvider,
  type ShippingRate,
  text,
} from 'seamline';
import { v5 } from 'uuid';
import { z } from 'zod';
import type { ShippingOption } from './domain/shipping-method.ts';

/** Carts hold the ids that are made from this, so it cannot change. */
const METHOD_ID_NAMESPACE = 'b1f0c7de-52a4-4c1e-9d63-7e8a3f4b2c90';
const MAX_RATES = 50;

export interface ShipmentsServices {
  /** The options of each shipping provider in the config. One that fails has none. */
  readonly askProviders: (parcel: Parcel) => Promise<ShippingOption[][]>;
}

export function shipmentsServices({ config: { shipping }, log }: Setup): ShipmentsServices {
  if (!shipping) return { askProviders: () => Promise.resolve([]) };
  const { providers, timeoutMs } = shipping;

  async function optionsOf(provider: ShippingProvider, parcel: Parcel): Promise<ShippingOption[]> {
    try {
      const rates = await askProvider(ratesIn(parcel.value.currency), timeoutMs, (call) =>
        provider.ratesFor(structuredClone(parcel), call),
      );
      return rates.map(({ code, name, price }) => ({
        methodId: v5(`${provider.name}:${code}`, METHOD_ID_NAMESPACE),
        name,
        price,
      }));
    } catch (err) {
      log.error({ err, provider: provider.name }, 'A shipping provider failed');
      return [];
    }
  }
  return {
    askProviders: (parcel) => Promise.all(providers.map((each) => optionsOf(each, parcel))),
  };
}

function ratesIn(currency: string): z.ZodType<ShippingRate[]> {
  const line = text(100).regex(/^[^\p{Cc}\p{Cs}]*$/u, 'expected one line of text');
  const price = z.object({
    minorUnits: z.bigint().min(0n).max(MAX_MINOR_UNITS),
    currency: z.literal(currency),
  });

  return z
    .array(z.object({ code: line, name: line, price }))
    .max(MAX_RATES)
    .refine(
      (rates) => new Set(rates.map(({ code }) => code)).size === rates.length,
      'expected each code once',
    );
}
