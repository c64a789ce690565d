import type { Broker } from '../hosting/broker.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Environment } from '../settings/read-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Metrics } from '../telemetry/metrics/metrics.ts';
import { readKafkaSettings } from './settings.ts';

export interface KafkaOptions {
  environment: Environment;
  modules: readonly ModuleDescription[];
  metrics: Metrics;
  log: Logger;
}

/** Undefined without `KAFKA_BROKERS`. It connects to nothing yet, so Kafka need not be up. */
export async function openKafka(options: KafkaOptions): Promise<Broker | undefined> {
  const { environment, modules, metrics, log } = options;
  const settings = readKafkaSettings(environment);
  if (!settings) return undefined;

  const { KafkaBroker } = await import('./kafka-broker.ts');
  const broker = new KafkaBroker(settings, modules, log);
  metrics.addGauges(() => broker.gauges());
  return broker;
}
