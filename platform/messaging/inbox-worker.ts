import { parseStored } from '../database/stored-json.ts';
import { Unavailable } from '../kernel/errors.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Logger } from '../telemetry/logger.ts';
import { afterFailure } from './after-failure.ts';
import { BackgroundLoop } from './background-loop.ts';
import { envelopeSchema } from './envelope.ts';
import type { Inbox, InboxRow, Postponement } from './inbox.ts';
import type { Listener } from './listeners.ts';

/** Handlers under way at once. They take a connection only for each transaction. */
const CONCURRENCY = 32;

/** How long the work of a process that died stays untouched. A live process renews its leases. */
const LEASE_MS = 6000;
const RENEW_AFTER_MS = 2000;

export interface InboxWorkerOptions {
  inbox: Inbox;
  db: Queries;
  /** For a transactional listener, this also marks the row done. */
  handle(listener: Listener, row: InboxRow, signal: AbortSignal): Promise<void>;
  /** Leaves the messages of any other key alone. */
  onlyKey?: string;
  log: Logger;
}

/** Works through a module's inbox. Any number of processes can do so at once. */
export class InboxWorker {
  readonly loop: BackgroundLoop;

  readonly #options: InboxWorkerOptions;
  readonly #inFlight = new Map<bigint, Promise<void>>();
  /** Leased rows that succeeded. The next pass marks them all in one statement. */
  readonly #succeeded: bigint[] = [];
  readonly #postponed = new Map<bigint, Postponement>();
  #renewedAt = 0;
  #stopping = new AbortController();

  constructor(options: InboxWorkerOptions) {
    this.#options = options;
    this.loop = new BackgroundLoop(() => this.#pass(), options.log);
  }

  /** Claims nothing more, and waits for the handlers under way. */
  async stop(): Promise<void> {
    await this.loop.stop();
    this.#stopping.abort(new Unavailable('The process that was handling it'));
    this.#stopping = new AbortController();
    await Promise.all(this.#inFlight.values());
    await this.#recordOutcomes().catch((err: unknown) =>
      this.#options.log.warn({ err }, 'Some handled messages will be handled again'),
    );
  }

  async #pass(): Promise<void> {
    const { inbox, db, onlyKey } = this.#options;

    await this.#recordOutcomes();
    await this.#renewLeases();

    const room = CONCURRENCY - this.#inFlight.size;
    if (room === 0) return;

    for (const row of await inbox.claim(db, room, LEASE_MS, onlyKey)) {
      const listener = inbox.listeners.find(({ name }) => name === row.listener);
      if (listener && !this.#inFlight.has(row.position)) {
        this.#inFlight.set(row.position, this.#run(listener, row));
      }
    }
  }

  async #run(listener: Listener, row: InboxRow): Promise<void> {
    try {
      // Parsed here, as its payload is by its handler, so that a row that does not fit fails alone.
      const headers = parseStored(envelopeSchema.shape.headers, row.headers, 'inbox.headers');
      await this.#options.handle(listener, { ...row, headers }, this.#stopping.signal);
      this.#noteSuccess(listener, row);
    } catch (error) {
      this.#noteFailure(listener, row, error);
    }
    this.#inFlight.delete(row.position);
    this.loop.wake();
  }

  #noteSuccess({ mode, everyMs }: Listener, { position }: InboxRow): void {
    if (everyMs !== undefined) {
      this.#postponed.set(position, {
        status: 'pending',
        delayMs: everyMs,
        attempts: 0,
        outages: 0,
        error: null,
      });
    } else if (mode === 'leased') {
      this.#succeeded.push(position);
    }
  }

  #noteFailure(listener: Listener, row: InboxRow, err: unknown): void {
    const { log } = this.#options;
    const next = afterFailure(listener, row, err);
    this.#postponed.set(row.position, next);

    const details = {
      err,
      listener: listener.name,
      messageId: row.id,
      correlationId: row.headers.correlationId,
    };
    if (next.status === 'dead') log.error(details, `${row.type} became a dead letter`);
    else if (next.outages <= 1) log.warn(details, `${row.type} will be tried again`);
  }

  async #recordOutcomes(): Promise<void> {
    const { inbox, db } = this.#options;

    if (this.#succeeded.length > 0) {
      const positions = [...this.#succeeded];
      await inbox.markDone(db, positions);
      this.#succeeded.splice(0, positions.length);
    }

    for (const [position, next] of this.#postponed) {
      await inbox.postpone(db, position, next);
      this.#postponed.delete(position);
      this.loop.wakeIn(next.delayMs);
    }
  }

  async #renewLeases(): Promise<void> {
    if (Date.now() - this.#renewedAt < RENEW_AFTER_MS) return;

    this.#renewedAt = Date.now();
    if (this.#inFlight.size === 0) return;

    const { inbox, db } = this.#options;
    await inbox.renewLeases(db, [...this.#inFlight.keys()], LEASE_MS);
  }
}
