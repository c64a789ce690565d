import type { Broker, BrokerLink, LinkedModule } from '../hosting/broker.ts';
import type { Destination } from '../messaging/relay.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Gauge } from '../telemetry/metrics/gauges.ts';
import { Cluster } from './cluster.ts';
import { Intake } from './intake.ts';
import { Layout } from './layout.ts';
import { Receipts } from './receipts.ts';
import type { KafkaSettings } from './settings.ts';

/** Carries each module's events over a topic of its own. */
export class KafkaBroker implements Broker {
  readonly #layout: Layout;
  readonly #cluster: Cluster;
  readonly #linked = new Set<LinkedModule>();

  constructor(settings: KafkaSettings, modules: readonly ModuleDescription[], log: Logger) {
    this.#layout = new Layout(settings.KAFKA_PREFIX, modules);
    this.#cluster = new Cluster(settings, this.#layout.topics(), log);
  }

  destinationOf(publisher: ModuleDescription): Destination {
    const topic = this.#layout.eventsOf(publisher.name);
    return {
      // A module's name has no space, so this cannot be taken for one's inbox.
      name: 'the Kafka topic',
      provisional: true,
      wants: () => true,
      deliver: (events) => this.#cluster.publish(topic, events),
    };
  }

  link(messaging: LinkedModule): BrokerLink {
    let running: (Receipts | Intake)[] = [];
    return {
      start: () => {
        this.#linked.add(messaging);
        running = this.#begin(messaging);
      },
      stop: async () => {
        this.#linked.delete(messaging);
        await Promise.all(running.map((work) => work.stop()));
      },
    };
  }

  /** For the modules whose background work runs here now. */
  gauges(): Gauge[] {
    return [...this.#linked].flatMap(({ module }) =>
      this.#layout.sourcesOf(module).map(({ topic }) => this.#lagGauge(module.name, topic)),
    );
  }

  [Symbol.dispose](): void {
    this.#cluster[Symbol.dispose]();
  }

  #begin(messaging: LinkedModule): (Receipts | Intake)[] {
    const { name } = messaging.module;
    const layout = this.#layout;
    const shared = { ...messaging, cluster: this.#cluster };

    const topic = layout.eventsOf(name);
    const receipts = new Receipts({ ...shared, topic, groups: layout.groupsHearing(name) });

    const sources = layout.sourcesOf(messaging.module);
    if (sources.length === 0) return [receipts];
    return [receipts, new Intake({ ...shared, sources, group: layout.groupOf(name) })];
  }

  #lagGauge(module: string, topic: string): Gauge {
    return {
      name: 'kafka_lag_messages',
      help: "Records of a topic that have not reached a module's inbox.",
      read: async () => {
        const extents = await this.#cluster.extentsOf(topic);
        const value = await this.#cluster.lagOf(this.#layout.groupOf(module), topic, extents);
        return [{ labels: { module, topic }, value }];
      },
    };
  }
}
