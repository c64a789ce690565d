import { z } from 'zod';

/**
 * What a `custom_fields jsonb not null default '{}'` column holds. It asks nothing of the config, so
 * a value outlives its field. The mark of a personal value is kept with it for the same reason.
 */
export const storedCustomFields = z.record(
  z.string(),
  z.looseObject({ value: z.unknown(), personal: z.boolean().optional() }),
);

export type StoredCustomFields = z.output<typeof storedCustomFields>;
