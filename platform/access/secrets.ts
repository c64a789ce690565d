import { createHmac, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { OperatorError } from '../kernel/errors.ts';
import { identifier, type Queries, sql } from '../kernel/sql.ts';
import {
  type Environment,
  flag,
  moduleSettingName,
  readSettings,
} from '../settings/read-settings.ts';
import type { StoreSettings } from '../settings/store-settings.ts';

const secretSetting = z.string().min(32, 'expected at least 32 characters').optional();

const settings = z.object({
  /** 32 characters or more, from which each module's secret is derived. */
  SEAMLINE_SECRET: secretSetting,
  /** Lets production generate missing secrets and keep them in the database. */
  SEAMLINE_ALLOW_GENERATED_SECRETS: flag.default(false),
});

interface Surroundings {
  readonly environment: Environment;
  readonly store: StoreSettings;
}

/** Gives a module a separate key for each purpose, all derived from its one secret. */
export function moduleSecrets(
  module: string,
  db: Queries,
  surroundings: Surroundings,
): (purpose: string) => Promise<Buffer> {
  return async (purpose) => derive(await moduleSecret(module, db, surroundings), purpose);
}

/**
 * A module's secret is `<MODULE>_SECRET`, or else derived from `SEAMLINE_SECRET`, so a process that
 * runs one module can be given that module's alone. With neither, one is generated and kept.
 * @setting <MODULE>_SECRET One module's secret, in place of the derived one.
 */
export async function moduleSecret(
  module: string,
  db: Queries,
  { environment, store }: Surroundings,
): Promise<string> {
  const ownName = moduleSettingName(module, 'SECRET');
  const own = readSettings(z.object({ [ownName]: secretSetting }), environment)[ownName];
  if (own !== undefined) return own;

  const { SEAMLINE_SECRET, SEAMLINE_ALLOW_GENERATED_SECRETS } = readSettings(settings, environment);
  if (SEAMLINE_SECRET !== undefined) return derive(SEAMLINE_SECRET, module).toString('base64url');

  if (store.production && !SEAMLINE_ALLOW_GENERATED_SECRETS) {
    throw new OperatorError(
      'Bad setting SEAMLINE_SECRET: production needs one of at least 32 characters, unless SEAMLINE_ALLOW_GENERATED_SECRETS=on',
    );
  }
  return generatedSecret(module, db);
}

async function generatedSecret(module: string, db: Queries): Promise<string> {
  const table = identifier(module, 'secrets');
  const kept = await db.first<{ value: string }>(
    sql`select value from ${table} where name = 'module'`,
  );
  if (kept) return kept.value;

  const value = randomBytes(32).toString('base64url');
  await db.run(
    sql`insert into ${table} (name, value) values ('module', ${value}) on conflict do nothing`,
  );
  return generatedSecret(module, db);
}

function derive(secret: string, label: string): Buffer {
  return createHmac('sha256', secret).update(label).digest();
}
