import type { Transaction } from '../database/module-database.ts';
import { newId } from '../kernel/ids.ts';
import type { Envelope } from '../messaging/envelope.ts';
import type { Arrival } from '../messaging/inbox.ts';
import type { UnitOfWork } from '../modules/scope.ts';

/** A unit of work that keeps its events and jobs until the use case is over. */
export interface Recording {
  readonly unit: UnitOfWork;
  readonly events: Envelope[];
  readonly jobs: Arrival[];
}

export function recordUnitOfWork(
  transaction: Transaction,
  headers: Envelope['headers'],
): Recording {
  const events: Envelope[] = [];
  const jobs: Arrival[] = [];

  const unit: UnitOfWork = {
    ...transaction,
    events: {
      record(...recorded) {
        for (const event of recorded) events.push({ ...event, id: newId(), headers });
      },
    },
    jobs: {
      schedule(job, delay) {
        jobs.push({ ...job, ...delay, id: newId(), headers, key: delay ? null : job.key });
      },
    },
  };

  return { unit, events, jobs };
}
