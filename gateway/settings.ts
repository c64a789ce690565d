import { z } from 'zod';
import { rateSettings } from '#platform/allowances/settings.ts';
import { budgetSettings } from '#platform/budget/limits.ts';
import {
  commaList,
  type Environment,
  readSettings,
  wholeNumber,
} from '#platform/settings/read-settings.ts';
import { allowedOrigin } from './http/origins.ts';

const amount = wholeNumber(1, 1_000_000_000);

const schema = z.object({
  SEAMLINE_OPERATIONS: z.enum(['open', 'log-unknown', 'safelist', 'ids-only']).default('open'),
  SEAMLINE_STAFF_OPERATIONS: z.enum(['any', 'trusted']).default('any'),

  SEAMLINE_CACHE_SECONDS: wholeNumber(0, 31_536_000).default(10),
  SEAMLINE_CACHE_MODULES: commaList(z.string()).default(['catalog', 'inventory', 'pricing']),

  SEAMLINE_CORS_ORIGINS: commaList(allowedOrigin).default([]),

  ...rateSettings.shape,
  SEAMLINE_RATE_LIMIT_ADDRESS: amount.default(1200),
  SEAMLINE_RATE_LIMIT_ACCOUNT: amount.default(3000),

  ...budgetSettings.shape,
  SEAMLINE_MAX_COST: amount.default(50_000),
  SEAMLINE_MAX_REQUEST_MS: amount.default(30_000),
  SEAMLINE_MAX_RUNNING: amount.default(128),
  SEAMLINE_MAX_WAITING: wholeNumber(0, 1_000_000).default(512),
  SEAMLINE_MAX_STREAMS: amount.default(10_000),
});

export type GatewaySettings = z.output<typeof schema>;

export function readGatewaySettings(environment: Environment): GatewaySettings {
  return readSettings(schema, environment);
}
