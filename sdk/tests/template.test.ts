import { mkdtempDisposable, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { platformStorage } from '#platform/storage/platform-storage.ts';
import { createDatabase } from '../testing/database.ts';

const TABLES = `select from pg_tables where schemaname not in ('pg_catalog', 'information_schema')`;

test('databases that are made at once are migrated, and share no rows', async () => {
  await using made = new AsyncDisposableStack();
  const create = async (storages?) => made.adopt(await createDatabase(storages), (it) => it.drop());
  const [one, other, empty] = await Promise.all([
    create([platformStorage]),
    create([platformStorage]),
    create(),
  ]);

  await one.query('update platform.topology set revision = 7');

  expect(await other.query('select revision from platform.topology')).toEqual([{ revision: 0 }]);
  expect(await empty.query(TABLES)).toEqual([]);
});

test('a migration that fails leaves no template for a later test to pass on', async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), 'seamline-migrations-'));
  await writeFile(join(folder.path, '1-broken.ts'), `throw new Error('Broken.');`);
  const broken = { name: 'broken', entities: [], migrations: pathToFileURL(`${folder.path}/`) };

  await expect(createDatabase([platformStorage, broken])).rejects.toThrow('Broken.');
  await expect(createDatabase([platformStorage, broken])).rejects.toThrow('Broken.');
});
