import { invalidInput, Refusal } from 'seamline';
import type { InventoryErrorCode } from '../index.ts';
import type { InventoryScope } from '../scope.ts';

export async function requireVariant(scope: InventoryScope, variantId: string): Promise<void> {
  const [variant] = await scope.asSystem().contracts.catalog.variants([variantId]);
  if (variant) return;

  throw new Refusal<InventoryErrorCode>('VARIANT_NOT_FOUND', 'No variant has this id.', [
    'variantId',
  ]);
}

/** The variants named in the list at `field`, each of which must appear once. */
export function distinctVariants(items: readonly { variantId: string }[], field: string): string[] {
  const seen = new Set<string>();

  for (const [index, { variantId }] of items.entries()) {
    if (seen.has(variantId)) {
      throw invalidInput([field, String(index), 'variantId'], 'a variant can appear only once');
    }
    seen.add(variantId);
  }
  return [...seen];
}
