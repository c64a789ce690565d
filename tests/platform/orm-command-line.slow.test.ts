import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { databasesOn, moveData, stateOf, succeeds } from '#tests/topologies/copies.ts';

const CLI = join(PACKAGE_ROOT, 'node_modules/@mikro-orm/cli/cli.js');

const made = new AsyncDisposableStack();
let server, shop;

beforeAll(async () => {
  server = databasesOn(process.env.SEAMLINE_TEST_DATABASE_URL, made);
  shop = await server.create('shop');
  await succeeds(shop, ['migrate', 'up']);
});

afterAll(() => made.disposeAsync());

function mikroOrm({ url }, command) {
  const options = { cwd: PACKAGE_ROOT, env: { PATH: process.env.PATH, DATABASE_URL: url } };
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...command.split(' ')], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function everything() {
  const parts = await shop.query(`
    select attrelid::regclass::text, attname, atttypid, attnotnull from pg_attribute
    where attrelid >= 16384 and not attisdropped order by 1, 2
  `);
  return { parts, files: await readdir(PACKAGE_ROOT) };
}

describe("MikroORM's command line", () => {
  it.each([
    'schema:update --run --context pricing',
    'schema:update --dump --context inventory',
    'schema:create --run --context catalog',
    'schema:drop --run --drop-db --context orders',
    'schema:fresh --run --context platform',
    'migration:create --context identity',
    'migration:create --blank --context shipments',
    'migration:fresh --context payments',
  ])('refuses "%s", and changes nothing', async (command) => {
    const before = await everything();

    const { code, stdout, stderr } = await mikroOrm(shop, command);

    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/does not derive tables from entities.*"seamline migrate up"/);
    expect(await everything()).toEqual(before);
  });

  it('names the contexts when it is given none', async () => {
    const { stderr } = await mikroOrm(shop, 'migration:list');

    expect(stderr).toMatch(/needs --context, with one of platform, identity/);
  });

  it("runs a module's migrations where its data is, and not from a copy of the store", async () => {
    await moveData(shop, 'pricing', ['--own-database']);
    const moved = server.named('shop_pricing');
    const [leftBehind, live] = [await stateOf(shop, 'pricing'), await stateOf(moved, 'pricing')];
    const down = 'migration:down --context pricing';

    const inCopy = await mikroOrm(await server.create('copy', shop), down);
    expect(inCopy.stderr).toContain('is a restored or cloned copy of a store');
    expect(await stateOf(moved, 'pricing')).toEqual(live);

    expect(await mikroOrm(shop, down)).toMatchObject({ code: 0 });
    expect(await succeeds(shop, ['migrate', 'status', 'pricing'])).toMatch(/pending: \S+\n$/);
    expect(await stateOf(shop, 'pricing')).toEqual(leftBehind);
  });
});
