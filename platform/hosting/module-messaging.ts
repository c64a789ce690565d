import type { Queries } from '../kernel/sql.ts';
import type { Envelope } from '../messaging/envelope.ts';
import { Inbox } from '../messaging/inbox.ts';
import { InboxWorker, type InboxWorkerOptions } from '../messaging/inbox-worker.ts';
import { Outbox } from '../messaging/outbox.ts';
import { pruningJob } from '../messaging/pruning.ts';
import { FIRST_TICK } from '../messaging/recurring.ts';
import { type Destination, Relay } from '../messaging/relay.ts';
import { unreadableMessages } from '../messaging/unreadable.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Broker, BrokerLink } from './broker.ts';
import type { Recording } from './unit-of-work.ts';

export interface MessagingOptions {
  module: ModuleDescription;
  db: Queries;
  destinations: readonly Destination[];
  broker?: Broker;
  wakeWorkers: () => void;
  handle: InboxWorkerOptions['handle'];
  log: Logger;
}

/** A module's outbox and inbox, and the background work that empties them. */
export class ModuleMessaging {
  readonly inbox: Inbox;

  readonly #db: Queries;
  readonly #outbox: Outbox;
  readonly #relay: Relay;
  readonly #worker: InboxWorker;
  readonly #workerOptions: InboxWorkerOptions;
  /** The workers of `workOn`, by their keys. */
  readonly #keyWorkers = new Map<string | null, InboxWorker>();
  readonly #link: BrokerLink | undefined;
  readonly #wakeWorkers: () => void;
  #working = false;

  constructor({ module, db, destinations, broker, wakeWorkers, handle, log }: MessagingOptions) {
    this.#db = db;
    this.#wakeWorkers = wakeWorkers;
    this.#outbox = new Outbox(module.name);
    this.inbox = new Inbox(module.name, [
      ...module.listeners,
      pruningJob(module.name),
      unreadableMessages,
    ]);
    this.#relay = new Relay({ outbox: this.#outbox, db, destinations, log });
    this.#workerOptions = { inbox: this.inbox, db, handle, log };
    this.#worker = new InboxWorker(this.#workerOptions);

    const receive = (messages: readonly Envelope[]): Promise<void> => this.receive(messages);
    this.#link = broker?.link({ module, db, destinations, receive, log });
  }

  /** Writes a use case's events and jobs in its transaction. */
  async store({ unit, events, jobs }: Recording): Promise<void> {
    if (events.length > 0) await this.#outbox.append(unit.db, events);
    if (jobs.length > 0) await this.inbox.add(unit.db, jobs);
  }

  /** Called once that transaction has committed. */
  wakeFor({ events, jobs }: Recording): void {
    if (!this.#working) {
      const workers = jobs.map(({ key }) => this.#keyWorkers.get(key));
      for (const worker of workers) worker?.loop.wake();
      if (events.length > 0 || workers.includes(undefined)) this.#wakeWorkers();
      return;
    }

    if (events.length > 0) this.#relay.loop.wake();
    for (const { delayMs } of jobs) {
      if (delayMs === undefined) this.#worker.loop.wake();
      else this.#worker.loop.wakeIn(delayMs);
    }
  }

  /** Wakes whoever does the module's background work, here or in another process. */
  announceWork(): void {
    if (this.#working) this.wake();
    else this.#wakeWorkers();
  }

  wake(): void {
    this.#relay.loop.wake();
    this.#worker.loop.wake();
  }

  async receive(events: readonly Envelope[]): Promise<void> {
    await this.inbox.add(this.#db, events);
    if (this.#working) this.#worker.loop.wake();
    else this.#wakeWorkers();
  }

  /** For a command, which does no background work but its own: handles the messages of one key. */
  workOn(key: string): AsyncDisposable {
    const worker = new InboxWorker({ ...this.#workerOptions, onlyKey: key });
    this.#keyWorkers.set(key, worker);
    worker.loop.start();

    return {
      [Symbol.asyncDispose]: () => {
        this.#keyWorkers.delete(key);
        return worker.stop();
      },
    };
  }

  async start(): Promise<void> {
    if (this.#working) return;

    await this.inbox.add(this.#db, [FIRST_TICK]);
    this.#working = true;
    this.#relay.loop.start();
    this.#worker.loop.start();
    this.#link?.start();
  }

  /** Finishes what is under way, and leaves the rest to other processes. It can start again. */
  async stop(): Promise<void> {
    if (!this.#working) return;

    this.#working = false;
    await Promise.all([this.#worker.stop(), this.#link?.stop()]);
    await this.#relay.loop.stop();
    this.#wakeWorkers();
  }
}
