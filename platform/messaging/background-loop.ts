import { setTimeout as sleep } from 'node:timers/promises';
import { backoffMs, OUTAGE_DELAYS } from '../kernel/backoff.ts';
import type { Logger } from '../telemetry/logger.ts';

/** Finds work that another process left, and work that has become due. */
const POLL_INTERVAL_MS = 1000;

/** Runs one pass at a time: at once when woken, and now and then in case a wake-up was missed. */
export class BackgroundLoop {
  readonly #pass: () => Promise<void>;
  readonly #log: Logger;
  readonly #spacingMs: number;
  #running: Promise<void> | undefined;
  #stopping = false;
  #woken = false;
  #endPause: (() => void) | undefined;

  /** Passes begin at least `spacingMs` apart, so that a busy loop takes its work in batches. */
  constructor(pass: () => Promise<void>, log: Logger, spacingMs = 0) {
    this.#pass = pass;
    this.#log = log;
    this.#spacingMs = spacingMs;
  }

  start(): void {
    this.#stopping = false;
    this.#running ??= this.#run();
  }

  wake(): void {
    this.#woken = true;
    this.#endPause?.();
  }

  /** Sooner than the next poll would. */
  wakeIn(delayMs: number): void {
    if (delayMs < POLL_INTERVAL_MS) setTimeout(() => this.wake(), delayMs).unref();
  }

  /** Waits for the pass under way. The loop can be started again. */
  async stop(): Promise<void> {
    this.#stopping = true;
    this.#endPause?.();
    await this.#running;
    this.#running = undefined;
  }

  async #run(): Promise<void> {
    let failures = 0;

    while (!this.#stopping) {
      this.#woken = false;
      try {
        await Promise.all([this.#pass(), this.#spacingMs > 0 && sleep(this.#spacingMs)]);
        failures = 0;
        if (!this.#woken) await this.#pause(POLL_INTERVAL_MS);
      } catch (err) {
        if (++failures === 1) this.#log.warn({ err }, 'Background work is held up');
        await this.#pause(backoffMs(OUTAGE_DELAYS, failures));
      }
    }
  }

  async #pause(delayMs: number): Promise<void> {
    if (this.#stopping) return;

    const { promise, resolve } = Promise.withResolvers<undefined>();
    const timer = setTimeout(() => resolve(undefined), delayMs);
    this.#endPause = () => resolve(undefined);
    await promise;
    clearTimeout(timer);
  }
}
