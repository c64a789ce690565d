import { cursor, customFieldsInput, type Page, pageOf, pageSize, parseInput, sql } from 'seamline';
import { z } from 'zod';
import { soughtSlug } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import { readCollectionBySlug, readCollectionsAfter } from '../storage/collection-reads.ts';
import type { CollectionView } from '../views.ts';

const collectionArguments = z.object({ slug: soughtSlug });
const pageArguments = z.object({
  first: pageSize,
  after: cursor(z.string()),
  filter: z.object({ customFields: customFieldsInput }).nullish(),
});

export async function viewCollection(
  { db }: CatalogScope,
  args: unknown,
): Promise<CollectionView | null> {
  return readCollectionBySlug(db, parseInput(collectionArguments, args).slug);
}

export async function listCollections(
  { actor, db, services }: CatalogScope,
  args: unknown,
): Promise<Page<CollectionView>> {
  const { first, after, filter } = parseInput(pageArguments, args);
  const fields = services.customFields.Collection;
  const condition = fields.condition(sql`c.custom_fields`, filter?.customFields, { actor });

  const rows = await readCollectionsAfter(db, after ?? '', first + 1, condition);
  return pageOf(rows, first, ({ slug }) => slug);
}
