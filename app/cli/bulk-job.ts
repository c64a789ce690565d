import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { bulkContract, type BulkJob } from 'seamline/modules/bulk';
import type { ContractClient } from '#platform/kernel/contract.ts';
import { OperatorError, Unavailable } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LONGEST_PAUSE_MS = 250;

/** Time enough for a process of `bulk` to restart, and less than a job lasts unfollowed. */
const PATIENCE_MS = 30_000;

const LEFT_TO_END = 'The job could not be cancelled. It ends by itself within a minute.';

/** The one job of a command. It does not outlast the command, and nor does its file. */
export class CommandJob implements AsyncDisposable {
  readonly id = newId();
  /** The file to delete at the end. */
  fileId: string | null = null;

  readonly #runtime: Runtime;
  readonly #interruption = new AbortController();
  readonly #worker: AsyncDisposable | undefined;
  #isOpen = false;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    // Refuses a project that has no such module.
    runtime.registry.endpointOf(bulkContract.module);
    // Unless `bulk` has a process of its own, this one does the work, with or without a server.
    this.#worker = runtime.registry.hostOf(bulkContract.module)?.messaging.workOn(this.id);
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
  }

  /** A new client each time, since one remembers all that it has read. */
  get bulk(): ContractClient<typeof bulkContract> {
    return this.#runtime.clientOf(bulkContract);
  }

  /** Aborts at Ctrl-C. */
  get signal(): AbortSignal {
    return this.#interruption.signal;
  }

  /** Starts the job and follows it to its end. Any end but success throws. */
  async run(start: () => Promise<unknown>, onProgress?: (job: BulkJob) => void): Promise<BulkJob> {
    this.signal.throwIfAborted();
    this.#isOpen = true;
    await start();

    let job = await this.#follow();
    for (let pauseMs = 10; isOpen(job) && !this.signal.aborted; pauseMs *= 1.5) {
      onProgress?.(job);
      await sleep(Math.min(pauseMs, LONGEST_PAUSE_MS));
      job = await this.#follow();
    }
    if (isOpen(job)) job = await this.#cancel();

    this.#isOpen = false;
    this.fileId ??= job.fileId;
    onProgress?.(job);
    if (job.status === 'SUCCEEDED') return job;

    const extent = job.rowsTotal === null ? '' : ` after ${job.rowsDone} of ${job.rowsTotal} rows`;
    throw new OperatorError(job.error ?? `Cancelled${extent}. Run the command again to finish.`);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#isOpen) await this.#cancel().catch(() => console.error(LEFT_TO_END));
    await this.#worker?.[Symbol.asyncDispose]();

    // A file that is left behind is pruned.
    if (this.fileId) await this.bulk.deleteFile({ id: this.fileId }).catch(() => undefined);
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
  }

  async #follow(): Promise<BulkJob> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      try {
        return await this.bulk.followJob({ id: this.id });
      } catch (error) {
        const mayPass = error instanceof Unavailable && Date.now() < deadline;
        if (!mayPass || this.signal.aborted) throw error;
        await sleep(LONGEST_PAUSE_MS);
      }
    }
  }

  /** The batch that is under way here is finished, and counted. */
  async #cancel(): Promise<BulkJob> {
    await this.bulk.cancelJob({ id: this.id });
    await this.#worker?.[Symbol.asyncDispose]();
    return this.bulk.followJob({ id: this.id });
  }

  /** A terminal and a launcher may each send the signal, so a second one changes nothing. */
  readonly #interrupt = (signal: NodeJS.Signals): void => {
    if (this.signal.aborted) return;
    this.#interruption.abort(new OperatorError('Cancelled.'));

    process.once('exit', () => (process.exitCode = 128 + constants.signals[signal]));
    setTimeout(() => {
      if (this.#isOpen) console.error(LEFT_TO_END);
      process.exit();
    }, PATIENCE_MS / 2).unref();
  };
}

function isOpen({ status }: BulkJob): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}
