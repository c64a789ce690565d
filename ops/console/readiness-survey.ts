import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { messageOf } from '#platform/kernel/errors.ts';
import { COMMAND_FILE } from '#platform/project/package.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Inspection } from '../inspect/inspection.ts';
import type { Advice } from '../inspect/score.ts';

const KEEP_RESULT_MS = 10 * 60_000;
const KEEP_FAILURE_MS = 30_000;
const GIVE_UP_MS = 5 * 60_000;
const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;

interface Measurement {
  readonly measuredAt?: Date;
  readonly problem?: string;
  readonly modules: readonly { name: string; score: number; findings: readonly Advice[] }[];
}

/**
 * Keeps the result of `seamline inspect`. That parses every source file, so it runs in a process of
 * its own, where it neither holds up requests nor leaves a compiler in the server's memory.
 */
export class ReadinessSurvey implements Disposable {
  readonly #runtime: Runtime;
  readonly #stopped = new AbortController();
  #latest: Measurement = { modules: [] };
  #measuring = false;
  #staleAt = 0;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** Answers at once, and starts to measure if what it has is stale. */
  latest(): Measurement & { measuring: boolean } {
    if (!this.#measuring && Date.now() >= this.#staleAt) void this.#measure();
    return { ...this.#latest, measuring: this.#measuring };
  }

  [Symbol.dispose](): void {
    this.#stopped.abort();
  }

  async #measure(): Promise<void> {
    this.#measuring = true;

    try {
      const modules = (await this.#inspect()).modules.map(({ name, readiness, toFix }) => ({
        name,
        score: readiness,
        findings: toFix,
      }));
      this.#latest = { measuredAt: new Date(), modules };
      this.#staleAt = Date.now() + KEEP_RESULT_MS;
    } catch (error) {
      if (this.#stopped.signal.aborted) return;

      this.#runtime.log.warn(`Cannot measure readiness: ${messageOf(error)}`);
      const problem = "The measurement failed. The server's log says why.";
      this.#latest = { ...this.#latest, problem };
      this.#staleAt = Date.now() + KEEP_FAILURE_MS;
    } finally {
      this.#measuring = false;
    }
  }

  async #inspect(): Promise<Inspection> {
    const env = {
      PATH: process.env.PATH,
      ...this.#runtime.environment,
    };

    const { stdout } = await promisify(execFile)(
      process.execPath,
      [COMMAND_FILE, 'inspect', '--json'],
      { env, signal: this.#stopped.signal, timeout: GIVE_UP_MS, maxBuffer: MAX_OUTPUT_BYTES },
    );
    return JSON.parse(stdout) as Inspection;
  }
}
