import type { Consumer, EachBatchPayload } from 'kafkajs';
import type { LinkedModule } from '../hosting/broker.ts';
import { within } from '../kernel/deadline.ts';
import { BackgroundLoop } from '../messaging/background-loop.ts';
import { type Cluster, HEARTBEAT_MS } from './cluster.ts';
import type { Source } from './layout.ts';
import { envelopeOf } from './records.ts';
import { Sockets } from './sockets.ts';

/** Time enough to leave the group, so that the module's next process need not wait for this one. */
const LEAVING_MS = 3000;

export interface IntakeOptions extends Pick<LinkedModule, 'receive' | 'log'> {
  cluster: Cluster;
  group: string;
  sources: readonly Source[];
}

/** Moves records from a module's topics to its inbox, and keeps a consumer alive to do so. */
export class Intake {
  readonly #options: IntakeOptions;
  readonly #loop: BackgroundLoop;
  readonly #stopped = Promise.withResolvers<undefined>();
  #isStopping = false;
  #sockets: Sockets | undefined;

  constructor(options: IntakeOptions) {
    this.#options = options;
    this.#loop = new BackgroundLoop(() => this.#consume(), options.log);
    this.#loop.start();
  }

  /** A consumer that cannot reach Kafka to say goodbye is left to time out. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    this.#stopped.resolve(undefined);
    await Promise.allSettled([within(LEAVING_MS, this.#loop.stop())]);
    this.#sockets?.close();
  }

  /** The life of one consumer. If it ends in a crash, the loop waits a little and begins another. */
  async #consume(): Promise<void> {
    const { cluster, group, log } = this.#options;
    await cluster.createTopics();
    if (this.#isStopping) return;

    const sockets = (this.#sockets = new Sockets());
    const consumer = cluster.newConsumer(group, sockets);
    const crashed = new Promise<Error>((resolve) =>
      consumer.on(consumer.events.CRASH, ({ payload }) => resolve(payload.error)),
    );

    const joined = { once: false };
    consumer.on(consumer.events.GROUP_JOIN, () => (joined.once = true));

    try {
      await this.#join(consumer);
      const crash = await Promise.race([crashed, this.#stopped.promise]);
      if (!crash) return;

      // The loop reports only the first of a run of failures. Having joined, this one ended any run.
      if (!joined.once) throw crash;
      log.warn({ err: crash }, 'The Kafka consumer crashed, and will be replaced');
    } finally {
      await Promise.allSettled([within(LEAVING_MS, consumer.disconnect())]);
      sockets.close();
    }
  }

  async #join(consumer: Consumer): Promise<void> {
    const topics = this.#options.sources.map(({ topic }) => topic);
    await consumer.connect();
    await consumer.subscribe({ topics, fromBeginning: true });

    // kafkajs commits a batch's offsets once this has resolved, and not if it throws.
    if (!this.#isStopping) await consumer.run({ eachBatch: (batch) => this.#store(batch) });
  }

  async #store(payload: EachBatchPayload): Promise<void> {
    const { sources, receive } = this.#options;
    const { topic, partition, messages } = payload.batch;
    const source = sources.find((each) => each.topic === topic) ?? { topic };

    // kafkajs sends no heartbeat meanwhile, and a write waits while the module's data is moving.
    const heartbeats = setInterval(() => void payload.heartbeat().catch(() => 0), HEARTBEAT_MS);
    try {
      await receive(messages.map((record) => envelopeOf(source, partition, record)));
    } finally {
      clearInterval(heartbeats);
    }
  }
}
