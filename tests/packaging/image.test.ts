import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { clientOf } from '#tests/support/clients.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { RUN_TIMEOUT_MS, useImage } from './image.ts';

const built = useImage(() => PACKAGE_ROOT);

it('is not root, and holds no tests and no tools for development', () => {
  const { image } = built;
  expect(image.uid).toBeGreaterThan(0);
  expect(image.port).toBe(image.env.PORT);

  const authorities = join(image.root, 'etc/ssl/certs/ca-certificates.crt');
  expect(readFileSync(authorities, 'utf8')).toContain('-\n-----BEGIN CERTIFICATE');

  const holds = (path) => existsSync(join(image.cwd, path));
  expect(['modules/orders/module.ts', 'node_modules/pg'].every(holds)).toBe(true);
  expect(['modules/orders/tests', 'node_modules/jest', '.npmrc'].filter(holds)).toEqual([]);
});

it.each(['DATABASE_URL', 'SEAMLINE_SECRET'])('refuses to start without %s', async (name) => {
  const { image, settings, run } = built;
  const container = run(image.command, { ...settings, [name]: '' });

  expect(await container.ended).toBe(1);
  expect(container.output).toContain(name);
});

it(
  "sells as the monolith, a worker and one module, with the compose file's commands",
  async () => {
    const { image, settings, run, serve } = built;
    const { services } = parse(await readFile(join(PACKAGE_ROOT, 'docker-compose.yml'), 'utf8'));
    const monolith = await serve(image.command);
    const [worker, orders] = await Promise.all([
      serve([...image.command, '--role', 'worker']),
      serve(services.orders.command),
    ]);

    const extraction = run(
      services['extract-orders'].command.map((word) =>
        word.replace('http://orders:4000', orders.url),
      ),
    );
    expect([await extraction.ended, extraction.output]).toEqual([0, expect.any(String)]);

    const guest = clientOf(monolith.url);
    const admin = {
      email: settings.SEAMLINE_ADMIN_EMAIL,
      password: settings.SEAMLINE_ADMIN_PASSWORD,
    };
    const { accessToken } = await guest.mutate('signIn', admin, 'accessToken');
    const variant = await stockVariant({ staff: clientOf(monolith.url, accessToken) });
    await orderReaches(guest, await placeOrder(guest, [[variant, 1]]), 'PAID');

    const authorization = `Bearer ${settings.SEAMLINE_METRICS_TOKEN}`;
    const metrics = await fetch(`${orders.url}/metrics`, { headers: { authorization } });
    expect(await metrics.text()).toContain('operation="Mutation.placeOrder"');

    for (const container of [worker, orders, monolith]) {
      expect(await container.checkHealth()).toBe(0);
      container.child.kill();
      expect(await container.ended).toBe(0);
      expect(await container.checkHealth()).toBe(1);
    }
  },
  RUN_TIMEOUT_MS,
);
