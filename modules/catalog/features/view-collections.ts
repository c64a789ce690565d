import { cursor, customFieldsInput, type Page, pageOf, pageSize, sql } from 'seamline';
import { z } from 'zod';
import { soughtSlug } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import { readCollectionBySlug, readCollectionsAfter } from '../storage/collection-reads.ts';
import type { CollectionView } from '../views.ts';

export const collectionArguments = z.object({ slug: soughtSlug });
export const collectionsArguments = z.object({
  first: pageSize,
  after: cursor(z.string()),
  filter: z.object({ customFields: customFieldsInput }).nullish(),
});

export function viewCollection(
  { db }: CatalogScope,
  args: z.output<typeof collectionArguments>,
): Promise<CollectionView | null> {
  return readCollectionBySlug(db, args.slug);
}

export async function listCollections(
  { actor, db, services }: CatalogScope,
  { first, after, filter }: z.output<typeof collectionsArguments>,
): Promise<Page<CollectionView>> {
  const fields = services.customFields.Collection;
  const condition = fields.condition(sql`c.custom_fields`, filter?.customFields, { actor });

  const rows = await readCollectionsAfter(db, after ?? '', first + 1, condition);
  return pageOf(rows, first, ({ slug }) => slug);
}
