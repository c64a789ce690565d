import { execFile } from 'node:child_process';
import { mkdtempDisposable, readdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { query } from '#tests/support/database.ts';
import { urlOf } from '../testing/postgres.ts';

const SCRIPT = `
  import { startStore } from 'seamline/testing';

  const config = { commerce: ['identity'] };
  await startStore({ config, env: { SEAMLINE_CURRENCY: 'gold' } }).catch(() => undefined);

  await using store = await startStore({ config });
  const { me } = await store.staff.query('{ me { isStaff } }');
  console.log(JSON.stringify({ me, url: store.database.url }));
`;

/** With no test runner. It resolves only if the process ends by itself. */
async function runScript(env) {
  const args = ['--input-type=module', '--eval', SCRIPT];
  const options = { cwd: PACKAGE_ROOT, env: { PATH: process.env.PATH, ...env }, timeout: 100_000 };
  return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout);
}

test('a store that is given no server starts one, and leaves neither it nor its files', async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), 'seamline-lone-'));

  const { me, url } = await runScript({ TMPDIR: folder.path });

  expect(me).toEqual({ isStaff: true });
  expect(await readdir(folder.path)).toEqual([]);
  await expect(query(url, 'select')).rejects.toThrow('Cannot connect');
});

test('a store on a given server leaves no database and no role there', async () => {
  const server = urlOf(process.env.SEAMLINE_TEST_DATABASE_URL, 'postgres');

  const { url } = await runScript({ SEAMLINE_TEST_DATABASE_URL: server });
  const [, run] = /\/(test_run[0-9a-f]+)_/.exec(url);
  const left = await query(
    server,
    `select datname from pg_database where starts_with(datname, $1)
     union all select rolname from pg_roles where starts_with(rolname, $1)`,
    [run],
  );

  expect(new URL(url).host).toBe(new URL(server).host);
  expect(left).toEqual([]);
});
