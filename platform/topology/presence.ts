import { isDeepStrictEqual } from 'node:util';
import { coalesce } from '../kernel/coalesce.ts';
import type { Queries } from '../kernel/sql.ts';
import type { Logger } from '../telemetry/logger.ts';
import {
  announceProcesses,
  forgetProcess,
  HEARTBEAT_MS,
  type ProcessReport,
  reportProcess,
} from './processes.ts';

type Progress = Partial<Pick<ProcessReport, 'revision' | 'draining' | 'problem' | 'childProblem'>>;

/** Keeps a server on the list of processes, by which the others find it. */
export class Presence implements AsyncDisposable {
  #report: ProcessReport;
  #heartbeat: NodeJS.Timeout | undefined;
  #left = false;

  readonly #db: Queries;
  readonly #log: Logger;
  readonly #write = coalesce(() =>
    this.#left ? forgetProcess(this.#db, this.#report.id) : reportProcess(this.#db, this.#report),
  );

  static async enter(db: Queries, report: ProcessReport, log: Logger): Promise<Presence> {
    const presence = new Presence(db, report, log);
    await presence.#write();
    await announceProcesses(db);

    presence.#heartbeat = setInterval(() => void presence.#tell(), HEARTBEAT_MS).unref();
    return presence;
  }

  private constructor(db: Queries, report: ProcessReport, log: Logger) {
    this.#db = db;
    this.#report = report;
    this.#log = log;
  }

  async update(progress: Progress): Promise<void> {
    const before = this.#report;
    this.#report = { ...before, ...progress };
    if (isDeepStrictEqual(this.#report, before)) return;

    await this.#tell({ urgent: this.#report.draining !== before.draining });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    clearInterval(this.#heartbeat);
    this.#left = true;
    await this.#tell({ urgent: true });
  }

  /** A report that is lost does no harm: the next heartbeat carries it, or the entry grows old. */
  async #tell({ urgent = false } = {}): Promise<void> {
    try {
      await this.#write();
      if (urgent) await announceProcesses(this.#db);
    } catch (err) {
      this.#log.debug({ err }, 'Cannot report this process');
    }
  }
}
