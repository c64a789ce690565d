import { openTestPostgres } from '../../sdk/testing/postgres.ts';

/** One PostgreSQL for the whole run, in which each store gets a database of its own. */
export default async function startPostgres() {
  const given = process.env.SEAMLINE_TEST_DATABASE_URL ?? '';

  globalThis.testRun = new AsyncDisposableStack();
  process.env.SEAMLINE_TEST_DATABASE_URL = globalThis.testRun.use(await openTestPostgres()).url;
  // With --watch, the next run begins in this same process.
  globalThis.testRun.defer(() => (process.env.SEAMLINE_TEST_DATABASE_URL = given));
}
