import kafkajs, { type Admin, type Consumer, type Kafka, type Producer } from 'kafkajs';
import { coalesce } from '../kernel/coalesce.ts';
import { DAY_MS } from '../kernel/durations.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { Logger } from '../telemetry/logger.ts';
import { createClient } from './client.ts';
import { inRequests, recordOf } from './records.ts';
import { Renewable } from './renewable.ts';
import type { KafkaSettings } from './settings.ts';
import type { Sockets } from './sockets.ts';

const TOPIC_CONFIGURATION = [
  // A record is gone within six days, and an inbox knows a repeat for seven.
  { name: 'retention.ms', value: String(5 * DAY_MS) },
  { name: 'segment.ms', value: String(DAY_MS) },
  // kafkajs reads no Snappy, LZ4 or zstd. The broker unpacks what an outside producer sends in them.
  { name: 'compression.type', value: 'uncompressed' },
];

/** How long the partitions of a process that died go unread. */
const SESSION_TIMEOUT_MS = 10_000;
export const HEARTBEAT_MS = 1000;

/** The offsets that a partition holds: from `low`, up to and without `high`. */
export interface Extent {
  readonly partition: number;
  readonly low: string;
  readonly high: string;
}

/** What this process asks of Kafka. */
export class Cluster implements Disposable {
  readonly #clientOn: (sockets: Sockets) => Kafka;
  readonly #topics: readonly string[];
  readonly #partitions: number;
  readonly #admin: Renewable<Admin>;
  readonly #producer: Renewable<Producer>;
  #topicsExist = false;

  /** Leaves alone those that exist, so an operator can make them first, in any way. */
  readonly createTopics = coalesce(() => this.#admin.use((admin) => this.#createMissing(admin)));

  constructor(settings: KafkaSettings, topics: readonly string[], log: Logger) {
    this.#clientOn = (sockets) => createClient(settings, log, sockets);
    this.#topics = topics;
    this.#partitions = settings.KAFKA_PARTITIONS;
    this.#admin = new Renewable((sockets) => this.#clientOn(sockets).admin());
    this.#producer = new Renewable((sockets) =>
      this.#clientOn(sockets).producer({
        allowAutoTopicCreation: false,
        createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
      }),
    );
  }

  /** Resolves once every replica in sync has the events. */
  async publish(topic: string, events: readonly Envelope[]): Promise<void> {
    if (!this.#topicsExist) await this.createTopics();

    try {
      for (const messages of inRequests(events.map(recordOf))) {
        await this.#producer.use((producer) => producer.send({ topic, messages, acks: -1 }));
      }
    } catch (error) {
      this.#topicsExist = false;
      throw error;
    }
  }

  /** Its owner replaces it after a crash, of whatever kind. */
  newConsumer(groupId: string, sockets: Sockets): Consumer {
    return this.#clientOn(sockets).consumer({
      groupId,
      allowAutoTopicCreation: false,
      sessionTimeout: SESSION_TIMEOUT_MS,
      rebalanceTimeout: SESSION_TIMEOUT_MS,
      heartbeatInterval: HEARTBEAT_MS,
      maxWaitTimeInMs: HEARTBEAT_MS,
      retry: { retries: 2, restartOnFailure: () => Promise.resolve(false) },
    });
  }

  extentsOf(topic: string): Promise<Extent[]> {
    return this.#admin.use((admin) => admin.fetchTopicOffsets(topic));
  }

  /** How many records of `extents` the group has yet to commit. */
  async lagOf(groupId: string, topic: string, extents: readonly Extent[]): Promise<number> {
    const [committed] = await this.#admin.use((admin) =>
      admin.fetchOffsets({ groupId, topics: [topic] }),
    );

    let lag = 0;
    for (const { partition, low, high } of extents) {
      const next = committed?.partitions.find((each) => each.partition === partition)?.offset;
      lag += Math.max(0, Number(high) - Math.max(Number(low), Number(next ?? low)));
    }
    return lag;
  }

  [Symbol.dispose](): void {
    this.#producer.close();
    this.#admin.close();
  }

  async #createMissing(admin: Admin): Promise<void> {
    const existing = await admin.listTopics();
    const topics = this.#topics
      .filter((topic) => !existing.includes(topic))
      .map((topic) => ({
        topic,
        numPartitions: this.#partitions,
        configEntries: TOPIC_CONFIGURATION,
      }));

    if (topics.length > 0) await admin.createTopics({ topics, waitForLeaders: false });
    this.#topicsExist = true;
  }
}
