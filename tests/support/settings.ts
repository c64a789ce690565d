import { STAFF } from './clients.ts';

/** The settings of a store under test. */
export function testSettings(databaseUrl, overrides = {}) {
  return {
    DATABASE_URL: databaseUrl,
    PORT: '0',
    SEAMLINE_ADMIN_EMAIL: STAFF.email,
    SEAMLINE_ADMIN_PASSWORD: STAFF.password,
    SEAMLINE_RATE_LIMIT: 'off',
    SEAMLINE_LOG_LEVEL: process.env.SEAMLINE_LOG_LEVEL ?? 'error',
    ...overrides,
  };
}
