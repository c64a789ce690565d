/** The wait for some work has ended, and the work may still be going on. */
export class Overdue extends Error {}

/** Stops waiting for `work` after `limitMs`. The work itself goes on. */
export async function within<Result>(
  limitMs: number,
  work: Promise<Result>,
  lateness: (limitMs: number) => Error = noAnswer,
): Promise<Result> {
  const late = Promise.withResolvers<never>();
  // After a busy spell timers run before sockets are read, so an answer that has come gets its turn.
  const timer = setTimeout(() => setImmediate(() => late.reject(lateness(limitMs))), limitMs);

  try {
    return await Promise.race([work, late.promise]);
  } finally {
    clearTimeout(timer);
  }
}

function noAnswer(limitMs: number): Error {
  return new Overdue(`There was no answer within ${limitMs} ms.`);
}
