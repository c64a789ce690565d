import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { withConnection } from '#platform/database/direct-connection.ts';
import { behaviourSuite } from '#tests/behaviour/suite.ts';
import { createDatabase } from '#tests/support/database.ts';
import { startStore } from '#tests/support/store.ts';
import { providePgBouncer } from './support/pgbouncer.ts';

const store = {};
let pooler, database;

beforeAll(async () => {
  database = await createDatabase();
  pooler = await providePgBouncer(database.url);
  Object.assign(store, await startStore({ database, env: pooler.settingsFor(database.url) }));
});

afterAll(async () => {
  await store.stop?.();
  await pooler?.stop();
  await database?.drop();
});

behaviourSuite(store);

it("sent every module's statements through a pool in transaction mode", async () => {
  const adminUrl = Object.assign(new URL(store.environment.DATABASE_URL), {
    pathname: 'pgbouncer',
  });
  const { rows } = await withConnection(adminUrl.href, (_db, client) => client.query('show pools'));
  const modes = new Map(rows.map((pool) => [pool.user, pool.pool_mode]));

  const roles = store.runtime.modules.map(({ name }) => `${database.name}_${name}`);
  expect(roles.map((role) => modes.get(role))).toEqual(roles.map(() => 'transaction'));
});
