import { z } from 'zod';

export const storedLines = z.array(
  z.object({ variantId: z.string(), quantity: z.int(), name: z.string() }),
);

export const storedDispatch = z.object({
  id: z.string(),
  lines: storedLines,
  tracking: z.object({
    carrier: z.string().nullable(),
    trackingNumber: z.string().nullable(),
    trackingUrl: z.string().nullable(),
  }),
});
