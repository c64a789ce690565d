import { createClient } from 'redis';
import { LOOPBACK } from './ports.ts';
import { provide } from './service.ts';

const urlAt = (port) => `redis://${LOOPBACK}:${port}`;

// With an append-only file, a restart brings back what was cached before it: the harder case.
const options = (port) => ['--port', String(port), '--save', '', '--appendonly', 'yes'];

const recipe = {
  name: 'Redis',
  setting: 'REDIS_URL',
  settingsAt: (port) => ({ REDIS_URL: urlAt(port) }),

  image: 'redis:7',
  container: (image, { port }) => image.withCommand(['redis-server', ...options(port)]),

  native: ({ folder, port }) => ({
    program: 'redis-server',
    args: [...options(port), '--bind', LOOPBACK, '--dir', folder],
  }),

  async check(port) {
    const client = createClient({ url: urlAt(port), socket: { reconnectStrategy: false } });
    await client.on('error', () => undefined).connect();
    await client.ping().finally(() => client.destroy());
  },
};

export const provideRedis = (options?) => provide(recipe, options);
