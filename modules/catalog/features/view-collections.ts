import { cursor, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { z } from 'zod';
import { soughtSlug } from '../domain/details.ts';
import type { CatalogScope } from '../scope.ts';
import { readCollectionBySlug, readCollectionsAfter } from '../storage/collection-reads.ts';
import type { CollectionView } from '../views.ts';

const collectionArguments = z.object({ slug: soughtSlug });
const pageArguments = z.object({ first: pageSize, after: cursor(z.string()) });

export async function viewCollection(
  { db }: CatalogScope,
  args: unknown,
): Promise<CollectionView | null> {
  return readCollectionBySlug(db, parseInput(collectionArguments, args).slug);
}

export async function listCollections(
  { db }: CatalogScope,
  args: unknown,
): Promise<Page<CollectionView>> {
  const { first, after } = parseInput(pageArguments, args);
  return pageOf(await readCollectionsAfter(db, after ?? '', first + 1), first, ({ slug }) => slug);
}
