import type { Environment } from '#platform/settings/read-settings.ts';
import { STAFF } from './users.ts';

/** The settings of a store under test. The process's own stay out, so no test reaches a real store. */
export function testSettings(databaseUrl: string, overrides: Environment = {}): Environment {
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
