import { newId, type StoredCustomFields } from 'seamline';
import type { Prices } from './prices.ts';

const NAME_WITHOUT_OPTIONS = 'Standard';

export class Variant {
  readonly id = newId();
  readonly productId: string;
  position: number;
  name: string;
  sku: string | null = null;
  /** One for each of the product's option names, in their order. */
  optionValues: string[];
  prices: Prices = {};
  imageUrl: string | null = null;
  weightGrams = 0;
  taxClass = 'standard';
  customFields: StoredCustomFields = {};
  /** A variant is never deleted, because orders point at it. */
  removed = false;

  constructor(productId: string, position: number, optionValues: string[]) {
    this.productId = productId;
    this.position = position;
    this.optionValues = optionValues;
    this.name = usualNameOf(optionValues);
  }
}

export function usualNameOf(optionValues: readonly string[]): string {
  return optionValues.join(' / ') || NAME_WITHOUT_OPTIONS;
}

/** What tells a variant from the others of its product: its options, or without any its name. */
export function identityOf({
  optionValues,
  name = NAME_WITHOUT_OPTIONS,
}: Pick<Variant, 'optionValues'> & { name?: string }): string {
  const parts = optionValues.length > 0 ? optionValues : [name];
  return JSON.stringify(parts).replaceAll('\u00a0', ' ').toLowerCase();
}
