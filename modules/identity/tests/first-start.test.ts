import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { clientOf, STAFF } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { runSeamline, startProcess } from '#tests/support/processes.ts';
import { testSettings } from '#tests/support/settings.ts';

const NO_STAFF_SETTINGS = { SEAMLINE_ADMIN_EMAIL: '', SEAMLINE_ADMIN_PASSWORD: '' };

/** Enough for the other modules to start in production, so that only identity can object. */
const PRODUCTION = { NODE_ENV: 'production', SEAMLINE_PAYMENT_PROVIDER: 'test' };

let database;
beforeAll(async () => void (database = await createDatabase()));
afterAll(() => database.drop());

async function whileRunning(settings, use) {
  const server = await startProcess(testSettings(database.url, settings));
  try {
    return await use(server);
  } finally {
    await server.stop();
  }
}

describe('a store with no staff yet', () => {
  it.each([
    ['a generated secret in production', PRODUCTION, 'SEAMLINE_SECRET'],
    [
      'a generated password in production',
      { ...PRODUCTION, ...NO_STAFF_SETTINGS, SEAMLINE_SECRET: 's'.repeat(32) },
      'SEAMLINE_ADMIN_PASSWORD',
    ],
    ['a short password', { SEAMLINE_ADMIN_PASSWORD: 'short' }, 'SEAMLINE_ADMIN_PASSWORD'],
  ])('does not start with %s', async (_what, settings, name) => {
    const { code, stderr } = await runSeamline(['start'], testSettings(database.url, settings));

    expect(code).toBe(1);
    expect(stderr).toContain(`Bad setting ${name}`);
  });

  it('shows a generated password once, and keeps that account and its tokens over a restart', async () => {
    const { accessToken } = await whileRunning(NO_STAFF_SETTINGS, ({ url, output }) => {
      const [, email, password] = /sign in as (\S+) with the password (\S+)/.exec(output.stdout);
      return clientOf(url).mutate('signIn', { email, password }, 'accessToken');
    });

    await whileRunning({}, async ({ url, output }) => {
      expect(output.stdout).not.toContain('password');
      expect(await clientOf(url, accessToken).query('{ me { email isStaff } }')).toEqual({
        me: { email: 'admin@example.com', isStaff: true },
      });

      const { errors } = await clientOf(url).attempt('signIn', STAFF);
      expect(errors).toMatchObject([{ code: 'INVALID_CREDENTIALS' }]);
    });
  });
});
