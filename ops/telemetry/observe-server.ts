import type { FastifyInstance } from 'fastify';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { serveMetrics } from './metrics-route.ts';
import { observeRequests } from './requests.ts';
import { runtimeGauges } from './runtime-gauges.ts';

/** Measures and traces the server's requests, and serves `/metrics`. */
export function observeServer(server: FastifyInstance, runtime: Runtime): void {
  const { telemetry, metrics } = runtime;

  observeRequests(server, telemetry);
  metrics.addGauges(() => runtimeGauges(runtime));
  serveMetrics(server, metrics, runtime);
}
