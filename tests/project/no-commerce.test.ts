import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { pino } from 'pino';
import { commerceModules } from '#app/modules.ts';
import { startServer } from '#app/server.ts';
import { projectOf } from '#platform/project/project.ts';
import { clientOf, usersOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { testSettings } from '#tests/support/settings.ts';
import { notes } from './notes/module.ts';

let database;

beforeAll(async () => (database = await createDatabase({ empty: true })));
afterAll(() => database.drop());

async function start(config, options = {}) {
  const project = projectOf(
    { modules: [notes], ...config },
    { root: '.', builtIn: commerceModules },
  );
  const server = await startServer({
    ...project,
    ...options,
    environment: testSettings(database.url),
  });
  return { ...server, [Symbol.asyncDispose]: server.stop };
}

describe('a product that is no shop', () => {
  it("serves its own modules alone, through the config's Apollo plugins", async () => {
    const seen = [];
    const plugin = { requestDidStart: async ({ request }) => void seen.push(request.query) };
    await using server = await start(
      { commerce: false, apollo: { plugins: [plugin] } },
      { demo: true },
    );
    const guest = clientOf(server.url);

    expect(await guest.query('{ whoIsAsking }')).toEqual({ whoIsAsking: 'guest' });
    expect(seen).toEqual(['{ whoIsAsking }']);
    expect((await guest.send('{ products { nodes { id } } }')).errors).toMatchObject([
      { message: expect.stringContaining('Cannot query field "products"') },
    ]);
    expect((await clientOf(server.url, 'a-token').send('{ whoIsAsking }')).errors).toMatchObject([
      { message: expect.stringContaining('no accounts'), extensions: { code: 'UNAUTHENTICATED' } },
    ]);
    expect(
      await database.query("select schemaname from pg_tables where tablename = 'inbox' order by 1"),
    ).toEqual([{ schemaname: 'notes' }, { schemaname: 'platform' }]);

    const page = await fetch(`${server.url}/graphql`, { headers: { accept: 'text/html' } });
    expect(page.status).toBe(200);
    expect(await page.text()).not.toContain('mutation CheckOut');
  });

  it('has accounts and staff if it keeps identity', async () => {
    await using server = await start({ commerce: ['identity'] });
    const { staff, signUp } = await usersOf(server.url);

    expect(await staff.query('{ whoIsAsking }')).toEqual({ whoIsAsking: 'staff' });
    expect(await (await signUp()).query('{ whoIsAsking }')).toEqual({ whoIsAsking: 'customer' });
  });

  it('keeps the data of a module that leaves the config, and says so', async () => {
    await (await start({ commerce: ['identity'] })).stop();
    const accounts = await database.query('select id from identity.accounts');

    const lines = [];
    const log = pino({ level: 'warn' }, { write: (line) => lines.push(JSON.parse(line).msg) });
    await (await start({ commerce: false }, { log })).stop();

    expect(lines).toEqual([
      expect.stringContaining('has data of identity, which the config leaves out'),
    ]);
    expect(await database.query('select id from identity.accounts')).toEqual(accounts);
  });
});
