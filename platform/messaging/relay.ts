import { backoffMs, OUTAGE_DELAYS } from '../kernel/backoff.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Logger } from '../telemetry/logger.ts';
import { BackgroundLoop } from './background-loop.ts';
import type { Envelope } from './envelope.ts';
import type { Outbox, OutboxRow } from './outbox.ts';

const BATCH_SIZE = 200;

/** An event on a quiet store leaves at once. On a busy one it waits this long at most, for company. */
const SPACING_MS = 50;

/** The name of no destination. */
const NEVER_REACHED = '';

/** Somewhere that events go: a module's inbox, a Kafka topic, the subscriptions. */
export interface Destination {
  /** Stored with the events that it has been given. */
  readonly name: string;
  /** It only passes events on. They stay unsent here until it has seen them arrive, and says so. */
  readonly provisional?: boolean;
  wants(event: Envelope): boolean;
  /** Takes events in their order. Any of them may have been delivered before. */
  deliver(events: readonly Envelope[]): Promise<void>;
}

export interface RelayOptions {
  outbox: Outbox;
  db: Queries;
  destinations: readonly Destination[];
  log: Logger;
}

/**
 * Moves a module's events from its outbox to their destinations. One that is down holds up no other.
 *
 * Replicas need no lock between them: each delivers from the oldest unsent event onward, and inboxes
 * drop repeats, so a later event never arrives first.
 */
export class Relay {
  readonly loop: BackgroundLoop;

  readonly #options: RelayOptions;
  readonly #outages = new Map<Destination, { failures: number; retryAt: number }>();

  constructor(options: RelayOptions) {
    this.#options = options;
    this.loop = new BackgroundLoop(() => this.#relayBatch(), options.log, SPACING_MS);
  }

  async #relayBatch(): Promise<void> {
    const { outbox, db, destinations } = this.#options;

    const ready = destinations.filter(
      (each) => (this.#outages.get(each)?.retryAt ?? 0) <= Date.now(),
    );
    const rows = await outbox.awaitedBy(db, namesOf(ready), BATCH_SIZE);
    if (rows.length === 0) return;

    const outcomes = await Promise.all(
      ready.map((destination) => this.#deliver(destination, rows)),
    );
    const reached = ready.filter((_, index) => outcomes[index]);
    const needed = destinations.map((each) => (each.provisional ? NEVER_REACHED : each.name));
    await outbox.markDelivered(db, rows, namesOf(reached), needed);

    if (rows.length === BATCH_SIZE) this.loop.wake();
  }

  async #deliver(destination: Destination, rows: readonly OutboxRow[]): Promise<boolean> {
    const events = rows
      .filter((row) => !row.deliveredTo.includes(destination.name) && destination.wants(row))
      .map(({ position, deliveredTo, ...event }) => event);
    if (events.length === 0) return true;

    try {
      await destination.deliver(events);
      this.#outages.delete(destination);
      return true;
    } catch (err) {
      this.#backOff(destination, err);
      return false;
    }
  }

  #backOff(destination: Destination, err: unknown): void {
    const failures = (this.#outages.get(destination)?.failures ?? 0) + 1;
    if (failures === 1) {
      this.#options.log.warn({ err }, `Events for ${destination.name} are held up`);
    }

    const delayMs = backoffMs(OUTAGE_DELAYS, failures);
    this.#outages.set(destination, { failures, retryAt: Date.now() + delayMs });
    this.loop.wakeIn(delayMs);
  }
}

function namesOf(destinations: readonly Destination[]): string[] {
  return destinations.map((destination) => destination.name);
}
