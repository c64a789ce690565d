import { z } from 'zod';

/** The `customFields` of a config. */
export const customFieldsConfig = z.strictObject({});

/** The types of a module that a config can give custom fields. */
export type ExtensibleTypes = Readonly<Record<string, never>>;
