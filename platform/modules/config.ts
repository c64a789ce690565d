import { z } from 'zod';
import { customFieldsConfig } from '../custom-fields/config.ts';
import { providersConfig } from '../providers/config.ts';

export const moduleConfigSchema = z.strictObject({
  customFields: customFieldsConfig.optional(),
  ...providersConfig,
});

/** The part of a project's config that modules read: its custom fields and providers. */
export type ModuleConfig = z.output<typeof moduleConfigSchema>;
