import { z } from 'zod';

export const contractRequestSchema = z.object({
  operation: z.string(),
  version: z.int(),
  input: z.unknown(),
});

/** A call to a contract as plain JSON, the same in memory as over HTTP. */
export type ContractRequest = z.infer<typeof contractRequestSchema>;
