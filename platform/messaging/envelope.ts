import { z } from 'zod';

export const envelopeSchema = z.object({
  /** An inbox takes each id once, however often it is delivered. */
  id: z.uuid(),
  type: z.string(),
  version: z.int(),
  key: z.string().nullable(),
  payload: z.unknown(),
  /** `correlationId`, and the trace headers of the work that caused the message. */
  headers: z.record(z.string(), z.string()),
});

/** A message as it is stored and carried. */
export type Envelope = z.infer<typeof envelopeSchema>;
