import type { Budget } from '../../budget/budget.ts';
import { within } from '../../kernel/deadline.ts';
import type { Queries, Sql } from '../../kernel/sql.ts';
import type { Replica } from './replica.ts';

/** A replica that hangs must leave the primary time to answer the request. */
const READ_TIMEOUT_MS = 5000;

/** The part of a call that decides where its reads go. */
interface Reader {
  readonly mayUseReplica: boolean;
  readonly budget?: Budget;
  keepToPrimary(): void;
}

/**
 * One call's reads of a module. They go to the replica if it was current at the first of them. A
 * call that has fallen back to the primary stays there, so what it sees never goes back in time.
 */
export class ReplicaReads implements Queries {
  readonly #replica: Replica;
  readonly #primary: Queries;
  readonly #requestContext: Reader;
  #isCurrent: Promise<boolean> | undefined;

  constructor(replica: Replica, primary: Queries, requestContext: Reader) {
    this.#replica = replica;
    this.#primary = primary;
    this.#requestContext = requestContext;
  }

  async rows<Row>(statement: Sql): Promise<Row[]> {
    const isCurrent = await (this.#isCurrent ??= this.#replica.isCurrent());
    if (!isCurrent || !this.#requestContext.mayUseReplica) return this.#primary.rows(statement);

    try {
      const db = this.#replica.pool.within(this.#requestContext.budget);
      return await within(READ_TIMEOUT_MS, db.rows<Row>(statement));
    } catch {
      // Nothing can have been written there. If the fault is the statement's, the primary says so.
      this.#requestContext.keepToPrimary();
      return this.#primary.rows(statement);
    }
  }

  async first<Row>(statement: Sql): Promise<Row | undefined> {
    return (await this.rows<Row>(statement))[0];
  }

  run(statement: Sql): Promise<number> {
    this.#requestContext.keepToPrimary();
    return this.#primary.run(statement);
  }
}
