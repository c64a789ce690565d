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
  /** Which operations the safelist lets run. */
  SEAMLINE_OPERATIONS: z.enum(['open', 'log-unknown', 'safelist', 'ids-only']).default('open'),
  /** `trusted` holds staff to the safelist too. */
  SEAMLINE_STAFF_OPERATIONS: z.enum(['any', 'trusted']).default('any'),

  /** How long a CDN may keep a public answer. */
  SEAMLINE_CACHE_SECONDS: wholeNumber(0, 31_536_000).default(10),
  /** The modules that tell every guest the same, whose answers are public. */
  SEAMLINE_CACHE_MODULES: commaList(z.string()).default(['catalog', 'inventory', 'pricing']),

  /** Other origins whose pages may call the API, or `*`. */
  SEAMLINE_CORS_ORIGINS: commaList(allowedOrigin).default([]),

  ...rateSettings.shape,
  /** Requests a minute from one address, of guests or with bad credentials. */
  SEAMLINE_RATE_LIMIT_ADDRESS: amount.default(1200),
  /** Requests a minute from one account. */
  SEAMLINE_RATE_LIMIT_ACCOUNT: amount.default(3000),

  ...budgetSettings.shape,
  /** The highest estimated cost of an operation. */
  SEAMLINE_MAX_COST: amount.default(50_000),
  /** The time to answer a request. */
  SEAMLINE_MAX_REQUEST_MS: amount.default(30_000),
  /** Operations that one process runs at once. */
  SEAMLINE_MAX_RUNNING: amount.default(128),
  /** Operations that may wait their turn. */
  SEAMLINE_MAX_WAITING: wholeNumber(0, 1_000_000).default(512),
  /** Subscriptions, and WebSockets, in one process. */
  SEAMLINE_MAX_STREAMS: amount.default(10_000),
});

export type GatewaySettings = z.output<typeof schema>;

export function readGatewaySettings(environment: Environment): GatewaySettings {
  return readSettings(schema, environment);
}
