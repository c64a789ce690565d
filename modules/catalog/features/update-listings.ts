import { defineJob } from 'seamline';
import { z } from 'zod';
import type { CatalogScope, CatalogWork } from '../scope.ts';
import { hasOutdatedListings } from '../storage/outdated-listings.ts';

/** All have one key, so one batch runs at a time, however many processes there are. */
export const UpdateListings = defineJob('catalog.UpdateListings', {
  version: 1,
  key: 'listings',
  data: z.object({ listings: z.literal('outdated') }),
});

/** A small store is up to date before its first request. A failure is left to the recurring job. */
export async function updateListingsAtStart(scope: CatalogScope): Promise<void> {
  await beginUpdatingListings(scope).catch((err: unknown) =>
    scope.log.warn({ err }, 'Outdated listings will be reindexed later'),
  );
}

/**
 * Reindexes one batch of what an earlier release has listed, and schedules the rest. That release
 * can list more for as long as one of its processes runs.
 */
export async function beginUpdatingListings({ db, transact }: CatalogScope): Promise<void> {
  if (await hasOutdatedListings(db)) await transact(updateListings);
}

export async function updateListings({ outdatedListings, jobs }: CatalogWork): Promise<void> {
  const updated = await outdatedListings.updateBatch();
  if (updated > 0) jobs.schedule(UpdateListings.of({ listings: 'outdated' }));
}
