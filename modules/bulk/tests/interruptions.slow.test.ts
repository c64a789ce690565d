import { truncateSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, spawnSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';
import { MODULE_NAMES, useTopology } from '#tests/support/topologies.ts';
import { endOf, longSheet, startImport, useFiles } from './files.ts';

const ROWS = 6000;

const save = useFiles();

function jobOf(database, name) {
  return eventually(async () => {
    const query = 'select status, rows_done from bulk.jobs where file_name = $1 order by id desc';
    const [job] = await database.query(query, [name]);
    expect(job?.rows_done).toBeGreaterThan(0);
    return job;
  });
}

/** Presses Ctrl-C once the first batch is in. */
async function expectCancelledByCtrlC({ database, environment }) {
  const path = save(longSheet('Interrupted', ROWS));
  const { child, ended } = spawnSeamline(['import', path], environment);
  await jobOf(database, path);
  child.kill('SIGINT');

  expect(await ended).toMatchObject({
    code: 130,
    stderr: expect.stringMatching(/^Cancelled after \d000 of 6000 rows/),
  });
  expect((await jobOf(database, path)).status).toBe('CANCELLED');
  expect(await database.query('select from bulk.files where name = $1', [path])).toEqual([]);
}

describe('a store of one process, or none', () => {
  let database, environment;

  beforeAll(async () => {
    database = await createDatabase();
    environment = testSettings(database.url);
  });
  afterAll(() => database.drop());

  it('goes on with an import after a shutdown and after kill -9, and ends with the same catalog', async () => {
    let server = await startProcess(environment);
    try {
      const id = await startImport((await usersOf(server.url)).staff, longSheet('Sturdy', ROWS));
      await jobOf(database, 'products.csv');
      await server.stop();
      const stopped = await jobOf(database, 'products.csv');
      expect(stopped.status).toBe('RUNNING');

      // A command does its own job, and leaves this one alone.
      const own = await runSeamline(['import', save('Name,Price\nOwn,1')], environment);
      expect(own).toMatchObject({ code: 0, stdout: expect.stringContaining('1 created') });
      expect(await jobOf(database, 'products.csv')).toEqual(stopped);

      server = await startProcess(environment);
      await eventually(async () => {
        expect((await jobOf(database, 'products.csv')).rows_done).toBeGreaterThan(
          stopped.rows_done,
        );
      });
      await server.stop('SIGKILL');
      expect((await jobOf(database, 'products.csv')).status).toBe('RUNNING');

      server = await startProcess(environment);
      const { status, counts, notes, skippedRows } = await endOf(
        (await usersOf(server.url)).staff,
        id,
      );
      expect(status).toBe('SUCCEEDED');
      expect(counts.created + counts.unchanged).toBe(ROWS - 6);
      expect(notes).toEqual(['Stock below zero counts as none (row 9 and 5 more).']);
      expect(skippedRows.nodes.map(({ row }) => row)).toEqual([502, 1502, 2502, 3502, 4502, 5502]);
      expect(
        await database.query(`
          select (select count(*)::int from catalog.variants where sku like 'Sturdy%') as variants,
                 (select sum(received)::int from inventory.batches) as units`),
      ).toEqual([{ variants: ROWS - 6, units: 3 * (ROWS - 12) }]);
    } finally {
      await server.stop();
    }
  }, 240_000);

  it('cancels the import of a command at Ctrl-C', () =>
    expectCancelledByCtrlC({ database, environment }));

  it('refuses a file by its size before it is read, and a pipe', async () => {
    const path = save('Name,Price\n');
    truncateSync(path, 250_000_001);

    expect(await runSeamline(['import', path], environment)).toMatchObject({
      code: 1,
      stderr: `${path} is larger than the limit of 250 MB. Split it.\n`,
    });
    expect((await runSeamline(['import', '/dev/stdin'], environment)).stderr).toBe(
      '/dev/stdin is not a file on disk.\n',
    );
  });

  it('needs no new setting where each module has a URL of its own', async () => {
    const { DATABASE_URL, ...rest } = environment;
    const older = ['platform', ...MODULE_NAMES.filter((name) => name !== 'bulk')];
    const withUrls = (urlOf) => ({
      ...rest,
      ...Object.fromEntries(
        older.map((name) => [`${name.toUpperCase()}_DATABASE_URL`, urlOf(name)]),
      ),
    });
    const path = save('Name,Price\nApart,1');
    expect(
      (
        await runSeamline(
          ['import', path],
          withUrls(() => DATABASE_URL),
        )
      ).code,
    ).toBe(0);

    const roles = await database.query('select name, password from seamline_owner.roles');
    const server = await startProcess(
      withUrls((module) => {
        const { name: username, password } = roles.find(
          ({ name }) => name === `${database.name}_${module}`,
        );
        return Object.assign(new URL(DATABASE_URL), { username, password }).href;
      }),
    );
    try {
      const { guest } = await usersOf(server.url);
      expect(await guest.query('{ product(slug: "apart") { name } }')).toEqual({
        product: { name: 'Apart' },
      });
      expect(server.output.stderr).toContain('BULK_DATABASE_URL is not set');
    } finally {
      await server.stop();
    }
  });
});

describe('a store with bulk and catalog extracted', () => {
  const store = useTopology({ extracted: ['bulk', 'catalog'] });

  it("imports and exports by command, and names the user's file in an error", async () => {
    const seamline = (...args) => runSeamline(args, store.environment);
    const empty = save('');

    expect((await seamline('import', save('Name,Price\nFar,1'))).code).toBe(0);
    expect((await seamline('export')).stdout).toContain('\nfar,Far,');
    expect(await seamline('import', empty)).toMatchObject({
      code: 1,
      stderr: `${empty} is empty.\n`,
    });
    expect(await store.database.query('select from bulk.files')).toEqual([]);
  });

  it('cancels the import of a command at Ctrl-C', () => expectCancelledByCtrlC(store));
});
