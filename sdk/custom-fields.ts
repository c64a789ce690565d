// Custom fields, as part of `seamline`. `customFieldsOf` shows how a module gives its types some.
export { type CustomFields, customFieldsOf } from '#platform/custom-fields/custom-fields.ts';
export type { ExtensibleTypes } from '#platform/custom-fields/extensible.ts';
export { type CustomValues, customValuesSchema } from '#platform/custom-fields/field.ts';
export { customFieldsInput } from '#platform/custom-fields/parse.ts';
export { type StoredCustomFields, storedCustomFields } from '#platform/custom-fields/stored.ts';
