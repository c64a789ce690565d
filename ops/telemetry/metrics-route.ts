import { hash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { readSettings } from '#platform/settings/read-settings.ts';
import type { Metrics } from '#platform/telemetry/metrics/metrics.ts';

const settings = z.object({
  /** The bearer token of `/metrics`, of 16 characters or more. Production serves none without it. */
  SEAMLINE_METRICS_TOKEN: z.string().min(16, 'expected 16 characters or more').optional(),
});

/** With a token set, `/metrics` asks for it. With none, the route exists only outside production. */
export function serveMetrics(
  server: FastifyInstance,
  metrics: Metrics,
  { environment, store, log }: Pick<Runtime, 'environment' | 'store' | 'log'>,
): void {
  const { SEAMLINE_METRICS_TOKEN: token } = readSettings(settings, environment);
  if (token === undefined && store.production) return;

  const logged = new Set<string>();
  function warnOnce(problem: string): void {
    if (!logged.has(problem)) log.warn(problem);
    logged.add(problem);
  }

  server.get('/metrics', async ({ headers }, reply) => {
    if (token !== undefined && !isSame(headers.authorization ?? '', `Bearer ${token}`)) {
      return reply
        .status(401)
        .header('www-authenticate', 'Bearer')
        .send('Expected the header "Authorization: Bearer <SEAMLINE_METRICS_TOKEN>".\n');
    }

    const scrape = await metrics.scrape(warnOnce);
    return reply.type(scrape.contentType).send(await scrape.metrics());
  });
}

/** Takes the same time wherever the two differ. */
function isSame(given: string, expected: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', expected, 'buffer'));
}
