import { Refusal } from 'seamline';
import type { CatalogErrorCode } from './index.ts';

export function slugTaken(thing: 'product' | 'collection'): Refusal<CatalogErrorCode> {
  return new Refusal('SLUG_TAKEN', `Another ${thing} has this slug.`, ['slug']);
}
