import { z } from 'zod';
import { type Environment, readSettings } from '../settings/read-settings.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Redis } from './redis.ts';

const settings = z.object({
  /** `redis://user:password@host:port/database`, or `rediss://` for TLS. */
  REDIS_URL: z
    .url({ protocol: /^rediss?$/, error: 'expected redis://host:port or rediss://…', abort: true })
    .refine((url) => /^(\/\d*)?$/.test(new URL(url).pathname), 'expected a number as the database')
    .optional(),
  /** Goes before every key and channel. Stores that share a server need one each. */
  REDIS_PREFIX: z
    .string()
    .regex(/^[\w.:-]{1,100}$/, 'expected up to 100 letters, digits and any of . : - _')
    .default('seamline:'),
});

/** Undefined without `REDIS_URL`. Redis need not be up. */
export async function openRedis(environment: Environment, log: Logger): Promise<Redis | undefined> {
  const { REDIS_URL, REDIS_PREFIX } = readSettings(settings, environment);
  if (REDIS_URL === undefined) return undefined;

  const { Redis } = await import('./redis.ts');
  return new Redis(REDIS_URL, REDIS_PREFIX, log);
}
