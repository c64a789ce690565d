import { z } from 'zod';

export const storedAttempts = z.array(
  z.object({
    at: z.string(),
    durationMs: z.number(),
    responseStatus: z.int().nullable(),
    error: z.string().nullable(),
  }),
);
