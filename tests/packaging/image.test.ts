import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { chmod, copyFile, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { clientOf } from '#tests/support/clients.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { orderReaches, placeOrder, stockVariant } from '#tests/support/shop.ts';
import { buildWithoutDocker } from './dockerfile.ts';

const BUILD_TIMEOUT_MS = 15 * 60_000;
const RUN_TIMEOUT_MS = 5 * 60_000;

const started = [];
let folder, image, database, settings;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'seamline-image-'));
  await chmod(folder, 0o755);

  // The image's user may be unable to reach this Node where it is.
  const node = join(folder, 'base', 'node');
  await mkdir(dirname(node));
  await copyFile(process.execPath, node);

  const ofThisCheckout = /^(npm_(?!config_)|npm_config_(local_)?prefix|NODE_ENV)/;
  const outside = Object.entries(process.env).filter(([name]) => !ofThisCheckout.test(name));
  image = await buildWithoutDocker(PACKAGE_ROOT, folder, {
    base: dirname(node),
    env: { ...Object.fromEntries(outside), PATH: dirname(node) + delimiter + process.env.PATH },
  });

  database = await createDatabase();
  execFileSync(node, [join(PACKAGE_ROOT, 'deploy/compose-settings.js'), 'orders'], { cwd: folder });
  settings = {
    ...parseEnv(await readFile(join(folder, '.env'), 'utf8')),
    DATABASE_URL: database.url,
    HOST: '127.0.0.1',
    PORT: '0',
    SEAMLINE_DRAIN_SECONDS: '0',
  };
}, BUILD_TIMEOUT_MS);

afterAll(async () => {
  for (const { child } of started) child.kill('SIGKILL');
  await Promise.all(started.map(({ ended }) => ended));
  await database?.drop();
  await rm(folder, { recursive: true });
}, RUN_TIMEOUT_MS);

/** Like `docker run`. Only root can become the image's user; any other stays itself. */
function run([program, ...args], env = settings) {
  const user = process.getuid() === 0 && { uid: image.uid, gid: image.gid };
  const child = spawn(program, args, {
    cwd: image.cwd,
    env: { ...image.env, ...env },
    ...user,
  });

  const container = { child, output: '', ended: once(child, 'close').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (part) => (container.output += part));
  }
  started.push(container);
  return container;
}

async function serve(command) {
  const container = run(command);
  const url = await eventually(
    () => {
      if (container.child.exitCode === null) expect(container.output).toContain('running at');
      return /running at (http:\/\/[\d.:]+)/.exec(container.output)?.[1];
    },
    { timeoutMs: RUN_TIMEOUT_MS },
  );
  if (!url) throw new Error(container.output);

  const checkHealth = () => run(image.healthCheck, { PORT: new URL(url).port }).ended;
  return Object.assign(container, { url, checkHealth });
}

it('is not root, and holds no tests and no tools for development', () => {
  expect(image.uid).toBeGreaterThan(0);
  expect(image.port).toBe(image.env.PORT);

  const authorities = join(image.root, 'etc/ssl/certs/ca-certificates.crt');
  expect(readFileSync(authorities, 'utf8')).toContain('-\n-----BEGIN CERTIFICATE');

  const holds = (path) => existsSync(join(image.cwd, path));
  expect(['modules/orders/module.ts', 'node_modules/pg'].every(holds)).toBe(true);
  expect(['modules/orders/tests', 'node_modules/jest', '.npmrc'].filter(holds)).toEqual([]);
});

it.each(['DATABASE_URL', 'SEAMLINE_SECRET'])('refuses to start without %s', async (name) => {
  const container = run(image.command, { ...settings, [name]: '' });

  expect(await container.ended).toBe(1);
  expect(container.output).toContain(name);
});

it(
  "sells as the monolith, a worker and one module, with the compose file's commands",
  async () => {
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
