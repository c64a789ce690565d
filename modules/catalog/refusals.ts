import { type FieldPath, Refusal } from '#platform/kernel/errors.ts';
import type { CatalogErrorCode } from './index.ts';

type Thing = 'product' | 'variant' | 'collection';

export function notFound(thing: Thing, field: FieldPath): Refusal<CatalogErrorCode> {
  return new Refusal('NOT_FOUND', `There is no ${thing} with this id.`, field);
}

export function slugTaken(thing: Thing): Refusal<CatalogErrorCode> {
  return new Refusal('SLUG_TAKEN', `Another ${thing} has this slug.`, ['slug']);
}
