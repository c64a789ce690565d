import type { FastifyInstance } from 'fastify';
import type { Runtime } from '../runtime.ts';
import { serveMetrics } from './metrics-route.ts';
import { observeRequests } from './requests.ts';
import { runtimeGauges } from './runtime-gauges.ts';

/** Measures and traces the server's requests, and serves `/metrics`. */
export function observeServer(server: FastifyInstance, runtime: Runtime): void {
  const { platform, metrics } = runtime;

  observeRequests(server, platform.telemetry);
  metrics.addGauges(() => runtimeGauges(runtime));
  serveMetrics(server, metrics, platform);
}
