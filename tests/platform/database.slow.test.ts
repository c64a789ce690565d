import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { provision, revertLastMigration } from '#platform/database/provision.ts';
import { storagesOf } from '#platform/runtime/databases.ts';
import { createDatabase } from '#tests/support/database.ts';
import { runSeamline } from '#tests/support/processes.ts';

const INSUFFICIENT_PRIVILEGE = '42501';

const storages = storagesOf(modules);
const eachStorage = storages.map((storage) => [storage.name, storage]);

let database;
let owner;
let firstRuns;

const migrate = (...args) => runSeamline(['migrate', ...args], { DATABASE_URL: database.url });

beforeAll(async () => {
  database = await createDatabase();
  owner = { url: database.url, directUrl: database.url };
  firstRuns = await Promise.all([migrate('up'), migrate('up')]);
});

afterAll(() => database.drop());

/** The SQLSTATE that each statement ends in, when the role of `storage` runs it. */
async function outcomesAs(storage, statements) {
  const { address } = await provision(owner, storage);

  return withConnection(address.url, async (_db, client) => {
    const outcomes = {};
    for (const statement of statements) {
      outcomes[statement] = await client.query(statement).then(
        () => 'allowed',
        (error) => error.code,
      );
    }
    return outcomes;
  });
}

const allRefused = (statements) =>
  Object.fromEntries(statements.map((statement) => [statement, INSUFFICIENT_PRIVILEGE]));

/** Everything that the migrations have put in a schema. */
async function shapeOf(schema) {
  const rows = await database.query(
    `select concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default) as part
     from information_schema.columns where table_schema = $1 and table_name <> 'migrations'
     union all select indexdef from pg_indexes where schemaname = $1 and tablename <> 'migrations'
     union all select proname::text from pg_proc where pronamespace = $1::regnamespace
     order by part`,
    [schema],
  );
  return rows.map((row) => row.part);
}

describe('seamline migrate', () => {
  it('applies each migration once when two run at the same time', () => {
    expect(firstRuns).toMatchObject([{ code: 0 }, { code: 0 }]);

    const lines = firstRuns.flatMap(({ stdout }) => stdout.split('\n'));
    for (const { name } of storages) {
      expect(lines.filter((line) => line.startsWith(`${name}: applied`))).toHaveLength(1);
    }
  });

  it('reverts, reports and applies the migrations of one module', async () => {
    expect((await migrate('down', 'identity')).stdout).toMatch(/^identity: reverted \S+\n$/);

    const { stdout: status } = await migrate('status');
    expect(status).toMatch(/^identity: \d+ applied, pending: \S+$/m);
    expect(status).toMatch(/^catalog: \d+ applied, none pending$/m);

    expect((await migrate('up', 'identity')).stdout).toMatch(/^identity: applied \S+\n$/);
  });

  it('names the modules when given one that does not exist', async () => {
    const { code, stderr } = await migrate('up', 'warehouse');

    expect(code).toBe(1);
    expect(stderr).toMatch(/no module "warehouse".*identity, catalog/);
  });
});

describe.each(eachStorage)('the schema %s', (name, storage) => {
  it('has a role that can use its own rows', async () => {
    const statement = `delete from ${name}.secrets where false`;
    expect(await outcomesAs(storage, [statement])).toEqual({ [statement]: 'allowed' });
  });

  it('has a role that PostgreSQL refuses on every other table', async () => {
    const tables = await database.query(
      `select format('%I.%I', schemaname, tablename) as name from pg_tables
       where schemaname not in ($1, 'pg_catalog', 'information_schema')`,
      [name],
    );
    const statements = tables.flatMap((table) => [
      `select from ${table.name}`,
      `delete from ${table.name}`,
    ]);

    expect(tables.length).toBeGreaterThan(storages.length);
    expect(await outcomesAs(storage, statements)).toEqual(allRefused(statements));
  });

  it('has a role that PostgreSQL refuses on DDL', async () => {
    const statements = [
      `create table ${name}.extra (id integer)`,
      'create table public.extra (id integer)',
      'create temporary table extra (id integer)',
      'create schema extra',
      `alter table ${name}.outbox add column extra integer`,
      `create index on ${name}.outbox (key)`,
      `truncate ${name}.outbox`,
      `drop table ${name}.outbox`,
      `delete from ${name}.migrations`,
    ];
    expect(await outcomesAs(storage, statements)).toEqual(allRefused(statements));
  });

  it('goes down to nothing and up again to the same shape', async () => {
    const before = await shapeOf(name);

    while (await revertLastMigration(owner, storage));
    expect(await shapeOf(name)).toEqual([]);

    await provision(owner, storage);
    expect(await shapeOf(name)).toEqual(before);
  });
});
