import { expect, test } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { createDatabase } from '#tests/support/database.ts';
import { runSeamline } from '#tests/support/processes.ts';
import { copyProject } from '#tests/support/project-copy.ts';

test('in an installed package with no git, no module is blocked and history is absent', async () => {
  await using installed = await copyProject('node_modules/seamline');
  const database = await createDatabase();
  const env = { DATABASE_URL: database.url };
  await runSeamline(['migrate', 'up'], env);

  const { stdout, stderr } = await installed.node(['bin/seamline.js', 'inspect', '--json'], env);
  await database.drop();

  expect(stderr).toBe('');
  const { modules: reports, toFix } = JSON.parse(stdout);
  expect(reports.map(({ name }) => name)).toEqual(modules.map(({ name }) => name));
  expect(toFix.filter((each) => each.blocksExtraction)).toEqual([]);

  const orders = reports.find(({ name }) => name === 'orders');
  expect(orders).toMatchObject({ changesWith: null, surface: { growth: null } });
  expect(orders.tablesWithOneOwner.sound).toBeGreaterThan(0);
  expect(orders.publicReferences.sound).toBeGreaterThan(0);
  expect(orders.sagaStepsWithUndo.sound).toBeGreaterThan(0);
});

test('an unknown module is refused with the names of those that exist', async () => {
  const { code, stderr } = await runSeamline(['inspect', 'warehouse']);

  expect(code).toBe(1);
  expect(stderr).toMatch(/^There is no module "warehouse"\. Expected one of identity, catalog/);
});
