import type { Environment } from '../../settings/read-settings.ts';
import type { Logger } from '../logger.ts';
import { NO_TELEMETRY, type Telemetry } from '../telemetry.ts';
import { readTracingSettings } from './settings.ts';

/** Loads the OpenTelemetry SDK only if the settings ask for traces. Disposal sends the last spans. */
export async function openTracing(
  environment: Environment,
  log: Logger,
): Promise<Telemetry & AsyncDisposable> {
  const settings = readTracingSettings(environment);
  if (!settings) return { ...NO_TELEMETRY, [Symbol.asyncDispose]: () => Promise.resolve() };

  const { createProvider } = await import('./provider.ts');
  const { tracedBy } = await import('./spans.ts');
  const provider = await createProvider(settings, log);

  return {
    ...tracedBy(provider),
    // A collector that is down must not make the stop fail. The exporter has logged it.
    [Symbol.asyncDispose]: () => provider.shutdown().catch(() => undefined),
  };
}
