import { customFieldsInput, id } from 'seamline';
import { z } from 'zod';
import { Collection } from '../domain/collection.ts';
import { description, name, omissible, slug } from '../domain/details.ts';
import { applyChanges } from '../domain/product-aggregate.ts';
import type { CatalogScope } from '../scope.ts';
import type { CollectionView } from '../views.ts';

const productIds = omissible(z.array(id).max(1000));

export const createCollectionInput = z.object({
  slug,
  name,
  description,
  productIds,
  customFields: customFieldsInput,
});
export const deleteCollectionInput = z.object({ id });
export const updateCollectionInput = z.object({
  id,
  slug: omissible(slug),
  name: omissible(name),
  description,
  addProductIds: productIds,
  removeProductIds: productIds,
  customFields: customFieldsInput,
});

export async function createCollection(
  { actor, services, transact }: CatalogScope,
  { productIds = [], customFields, ...details }: z.output<typeof createCollectionInput>,
): Promise<CollectionView> {
  return transact(async ({ collections }) => {
    const collection = applyChanges(new Collection(details.slug, details.name), details);
    collection.customFields = services.customFields.Collection.create(customFields, { actor });
    await collections.add(collection);
    await collections.include(collection, productIds, 'productIds');
    return collection;
  });
}

export async function updateCollection(
  { actor, services, transact }: CatalogScope,
  input: z.output<typeof updateCollectionInput>,
): Promise<CollectionView> {
  const { id, addProductIds, removeProductIds, customFields, ...changes } = input;

  return transact(async ({ collections }) => {
    const collection = applyChanges(await collections.lock(id), changes);
    const fields = services.customFields.Collection;
    collection.customFields = fields.apply(collection.customFields, customFields, { actor });
    await collections.save(collection);
    if (addProductIds) await collections.include(collection, addProductIds, 'addProductIds');
    if (removeProductIds) await collections.exclude(collection, removeProductIds);
    return collection;
  });
}

/** Its products stay in the catalog. */
export async function deleteCollection(
  { transact }: CatalogScope,
  { id }: z.output<typeof deleteCollectionInput>,
): Promise<string> {
  await transact(async ({ collections }) => collections.delete(await collections.lock(id)));
  return id;
}
