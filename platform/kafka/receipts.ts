import type { LinkedModule } from '../hosting/broker.ts';
import { identifier, type Sql, sql } from '../kernel/sql.ts';
import { BackgroundLoop } from '../messaging/background-loop.ts';
import type { Cluster, Extent } from './cluster.ts';

const ROUND_SIZE = 10_000;

export interface ReceiptOptions extends Omit<LinkedModule, 'receive'> {
  cluster: Cluster;
  topic: string;
  /** Those of the modules that listen to the topic. */
  groups: readonly string[];
}

/** Events that are in the topic, and where the topic ended just after. */
interface Round {
  readonly positions: readonly bigint[];
  readonly extents: readonly Extent[];
}

/**
 * Marks a module's events as sent once every listener has read past them. Until then they stay in
 * the outbox, where a process without Kafka finds them, so Kafka can be switched off at any moment.
 */
export class Receipts {
  readonly #options: ReceiptOptions;
  readonly #outbox: Sql;
  readonly #loop: BackgroundLoop;
  #round: Round | undefined;

  constructor(options: ReceiptOptions) {
    this.#options = options;
    this.#outbox = identifier(options.module.name, 'outbox');
    this.#loop = new BackgroundLoop(() => this.#pass(), options.log);
    this.#loop.start();
  }

  stop(): Promise<void> {
    return this.#loop.stop();
  }

  async #pass(): Promise<void> {
    if (this.#round && (await this.#isRead(this.#round))) {
      await this.#options.db.run(sql`
        update ${this.#outbox} set sent_at = now()
        where id = any(${this.#round.positions}) and sent_at is null
      `);
      this.#round = undefined;
    }
    this.#round ??= await this.#beginRound();
  }

  async #beginRound(): Promise<Round | undefined> {
    const { db, destinations, cluster, topic } = this.#options;
    const rows = await db.rows<{ id: bigint }>(sql`
      select id from ${this.#outbox}
      where sent_at is null and delivered_to @> ${destinations.map(({ name }) => name)}::text[]
      order by id
      limit ${ROUND_SIZE}
    `);
    if (rows.length === 0) return undefined;

    return { positions: rows.map(({ id }) => id), extents: await cluster.extentsOf(topic) };
  }

  async #isRead({ extents }: Round): Promise<boolean> {
    const { cluster, topic, groups } = this.#options;
    const lags = await Promise.all(groups.map((group) => cluster.lagOf(group, topic, extents)));
    return lags.every((lag) => lag === 0);
  }
}
