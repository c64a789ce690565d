import { ExpectedError, messageOf, propertyOf, Unavailable } from '../kernel/errors.ts';

const DEADLOCK = '40P01';
const SERIALIZATION_FAILURE = '40001';
const INSUFFICIENT_PRIVILEGE = '42501';
const UNIQUE_VIOLATION = '23505';

/** SQLSTATEs for a lost connection, a server short of resources or shutting down; socket errors. */
const OUTAGE_CODE =
  /^(08...|53...|57P0.|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)$/;

/** The driver gives these no code. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying|Client .* not queryable)/;

/** Whether PostgreSQL gave up the transaction to let another through, so that a retry can succeed. */
export function lostToAnotherTransaction(error: unknown): boolean {
  const code = propertyOf(error, 'code');
  return code === DEADLOCK || code === SERIALIZATION_FAILURE;
}

/** Whether the role was refused, as it is by the write freeze on data that is moving or has moved. */
export function mayHaveHitFreeze(error: unknown): boolean {
  return propertyOf(error, 'code') === INSUFFICIENT_PRIVILEGE;
}

export function violatesUnique(error: unknown, constraint: string): boolean {
  return (
    propertyOf(error, 'code') === UNIQUE_VIOLATION && propertyOf(error, 'constraint') === constraint
  );
}

/** Turns a database that cannot be reached into `Unavailable`, and leaves other errors as they are. */
export function explainOutage(error: unknown, module: string): unknown {
  if (error instanceof ExpectedError) return error;

  const isOutage =
    OUTAGE_CODE.test(String(propertyOf(error, 'code'))) || OUTAGE_MESSAGE.test(messageOf(error));
  return isOutage ? new Unavailable(`The database of ${module}`, { cause: error }) : error;
}
