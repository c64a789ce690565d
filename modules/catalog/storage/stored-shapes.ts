import { z } from 'zod';

// The shapes of the catalog's JSON columns. A field that is added to one needs a default.
// They are compiled, since every page of products passes through them.

export const storedLabels = z.compile(z.array(z.string()));

export const storedImages = z.compile(
  z.array(z.object({ url: z.string(), alt: z.string().nullable().default(null) })),
);

export const storedPrices = z.compile(z.record(z.string(), z.number()));
