import type { Storage } from '../database/migration-history.ts';

/** The schema for what belongs to no module and is shared by every process of a store. */
export const platformStorage: Storage = {
  name: 'platform',
  entities: [],
  migrations: new URL('./migrations/', import.meta.url),
};
