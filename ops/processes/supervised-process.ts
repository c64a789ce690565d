import { type ChildProcess, spawn } from 'node:child_process';
import { backoffMs } from '#platform/kernel/backoff.ts';
import { COMMAND_FILE } from '#platform/project/package.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import type { Logger } from '#platform/telemetry/logger.ts';

const RESTART_DELAYS = { firstDelayMs: 200, longestDelayMs: 10_000 };

/** A `seamline start` of this process's own, started again whenever it ends. */
export class SupervisedProcess {
  /** The outcome of the latest start: nothing once it serves, or else why it did not. */
  started: Promise<string | undefined>;

  readonly #args: readonly string[];
  readonly #environment: Environment;
  readonly #log: Logger;
  #child: ChildProcess | undefined;
  #ended: Promise<unknown> = Promise.resolve();
  #restart: NodeJS.Timeout | undefined;
  #failures = 0;
  #stopping = false;

  constructor(args: readonly string[], environment: Environment, log: Logger) {
    this.#args = args;
    this.#environment = environment;
    this.#log = log;
    this.started = this.#start();
  }

  /** Lets it finish what it has begun. */
  async stop(): Promise<void> {
    this.#stopping = true;
    clearTimeout(this.#restart);
    this.#child?.kill('SIGTERM');
    await this.#ended;
  }

  #start(): Promise<string | undefined> {
    // In a group of its own, a terminal's Ctrl-C does not stop it before those who still call it.
    // It ends when the channel closes, so a `kill -9` of this process leaves nothing behind.
    const child = spawn(process.execPath, [COMMAND_FILE, 'start', ...this.#args], {
      env: { ...this.#environment, SEAMLINE_LAUNCHER: String(process.pid) },
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
      detached: true,
    });

    let lastWords = '';
    child.stderr?.setEncoding('utf8').on('data', (chunk: string) => {
      lastWords = chunk.trim();
      process.stderr.write(chunk);
    });
    child.on('error', ({ message }) => (lastWords = message));

    const { promise: started, resolve } = Promise.withResolvers<string | undefined>();
    child.once('message', () => {
      this.#failures = 0;
      this.#log.info({ childPid: child.pid }, 'A supervised process is serving');
      resolve(undefined);
    });

    this.#child = child;
    this.#ended = new Promise((ended) => child.once('close', ended)).then(() => {
      resolve(`A supervised process did not start: ${lastWords}`);
      if (!this.#stopping) this.#startAgain(child);
    });
    return started;
  }

  #startAgain({ exitCode, signalCode }: ChildProcess): void {
    const delayMs = backoffMs(RESTART_DELAYS, ++this.#failures);
    this.#log.warn({ exitCode, signalCode, delayMs }, 'A supervised process ended');
    this.#restart = setTimeout(() => void (this.started = this.#start()), delayMs);
  }
}
