import type { FastifyInstance } from 'fastify';
import { within } from '#platform/kernel/deadline.ts';

const PATIENCE_MS = 25;
const OVERDUE_MS = 5000;

/** Names what keeps the process from serving. With nothing, it is ready. */
type Check = () => Promise<string[]>;

export function serveHealth(server: FastifyInstance, problems: Check): void {
  server.get('/health/live', () => ({ status: 'live' }));

  server.get('/health/ready', async (_request, reply) => {
    const found = await problems();
    return found.length === 0
      ? { status: 'ready' }
      : reply.status(503).send({ status: 'not ready', problems: found });
  });
}

/**
 * A check that shares connections with requests waits behind the costliest of them. So a slow one is
 * answered for by the one before it, until it is overdue. One runs at a time.
 */
export function promptly(check: Check, ifOverdue: string): Check {
  let last: string[] | undefined;
  let running: { result: Promise<string[]>; since: number } | undefined;

  function start(): NonNullable<typeof running> {
    const result = check()
      .then((found) => (last = found))
      .finally(() => (running = undefined));
    return { result, since: performance.now() };
  }

  return async () => {
    const { result, since } = (running ??= start());
    const isOverdue = (): boolean => performance.now() - since >= OVERDUE_MS;

    return within(last ? PATIENCE_MS : OVERDUE_MS, result).catch(() =>
      last && !isOverdue() ? last : [ifOverdue],
    );
  };
}
