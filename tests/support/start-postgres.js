import { openTestPostgres } from '../../sdk/testing/postgres.ts';

/** One PostgreSQL for the whole run, in which each store gets a database of its own. */
export default async function startPostgres() {
  globalThis.testPostgres = await openTestPostgres();
  process.env.SEAMLINE_TEST_DATABASE_URL = globalThis.testPostgres.url;
}
