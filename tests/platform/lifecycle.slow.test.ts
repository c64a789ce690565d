import { chmod, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { commerceModules as modules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { withConnection } from '#platform/database/direct-connection.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { clientOf, PASSWORD, usersOf } from '#tests/support/clients.ts';
import { createDatabase, query } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';

let database;

beforeAll(async () => void (database = await createDatabase()));
afterAll(() => database.drop());

const statusOf = async (url) => (await fetch(url)).status;

describe('a store on embedded PostgreSQL, in a private folder', () => {
  let folder;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'seamline-private-'));
    await chmod(folder, 0o700);
  });
  afterAll(() => rm(folder, { recursive: true }));

  it('keeps its data through a kill -9 and a restart, and stops PostgreSQL at the end', async () => {
    const settings = testSettings('', { SEAMLINE_DATA_DIR: join(folder, 'data') });
    const pidFile = () => readFile(join(folder, 'data/postgres/data/postmaster.pid'), 'utf8');
    const signIn = ({ url }, { email }) =>
      clientOf(url).mutate('signIn', { email, password: PASSWORD }, 'account { id }');

    const first = await startProcess(settings);
    const customer = await (await usersOf(first.url)).signUp();
    const postgres = await pidFile();
    await first.stop('SIGKILL');

    const second = await startProcess(settings);
    expect(await pidFile()).toBe(postgres);
    expect((await signIn(second, customer)).account.id).toBe(customer.id);
    expect(await second.stop()).toMatchObject({ code: 0 });
    await expect(pidFile()).rejects.toThrow('ENOENT');

    const third = await startProcess(settings);
    const { me } = await clientOf(third.url, customer.token).query('{ me { id } }');
    await third.stop();
    expect(me.id).toBe(customer.id);
  });
});

describe('a running store', () => {
  it('finishes a request that is under way when SIGTERM comes', async () => {
    const server = await startProcess(testSettings(database.url));
    const { signUp } = await usersOf(server.url);

    const customer = await withConnection(database.url, async (_db, blocker) => {
      await blocker.query('begin; lock table identity.accounts');
      const signedUp = signUp();
      await eventually(async () =>
        expect(
          await database.query(
            `select from pg_locks where relation = 'identity.accounts'::regclass and not granted`,
          ),
        ).not.toEqual([]),
      );

      server.child.kill('SIGTERM');
      await eventually(async () =>
        expect(await statusOf(`${server.url}/health/ready`).catch(() => 'closed')).not.toBe(200),
      );
      await blocker.query('commit');
      return signedUp;
    });

    expect(customer.id).toEqual(expect.any(String));
    expect(await server.stop()).toMatchObject({ code: 0 });
  });

  it('is live but not ready while its database refuses it, and recovers by itself', async () => {
    const environment = testSettings(database.url);
    const log = createLogger({ SEAMLINE_LOG_LEVEL: 'silent' });
    const server = await startServer({ environment, modules, log });
    const asServer = (text) => query(process.env.SEAMLINE_TEST_DATABASE_URL, text);
    const readinessBecomes = (status) =>
      eventually(async () => expect(await statusOf(`${server.url}/health/ready`)).toBe(status));

    try {
      await asServer(`alter database ${database.name} allow_connections false`);
      await asServer(
        `select pg_terminate_backend(pid) from pg_stat_activity where datname = '${database.name}'`,
      );
      await readinessBecomes(503);
      expect(await statusOf(`${server.url}/health/live`)).toBe(200);

      await asServer(`alter database ${database.name} allow_connections true`);
      await readinessBecomes(200);
      expect((await (await usersOf(server.url)).signUp()).id).toEqual(expect.any(String));
    } finally {
      await server.stop();
    }
  });
});

describe('a bad setting', () => {
  it.each([
    ['PORT', 'eighty'],
    ['PORT', '65536'],
    ['DATABASE_URL', 'mysql://localhost/shop'],
    ['IDENTITY_DATABASE_URL', 'not a URL'],
    ['SEAMLINE_CURRENCY', 'Dollars'],
    ['SEAMLINE_DATABASE_CONNECTIONS', '5'],
    ['SEAMLINE_ADMIN_EMAIL', 'nobody'],
    ['SEAMLINE_SECRET', 'short'],
    ['SEAMLINE_LOG_LEVEL', 'loud'],
  ])('stops the start with the name %s, when it is "%s"', async (name, value) => {
    const environment = testSettings(database.url, { [name]: value });
    await expect(startServer({ environment, modules })).rejects.toThrow(`Bad setting ${name}`);
  });

  it('ends the command with one line and no stack', async () => {
    const { code, stderr } = await runSeamline(
      ['start'],
      testSettings(database.url, { PORT: 'x' }),
    );

    expect(code).toBe(1);
    expect(stderr).toBe('Bad setting PORT: expected a whole number from 0 to 65535\n');
  });
});
