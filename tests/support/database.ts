export { createDatabase, query } from '../../sdk/testing/database.ts';
