import { type ApiKeySummary, identityContract } from 'seamline/modules/identity';
import { newApiKey } from '#platform/access/opaque-tokens.ts';
import type { ContractClient } from '#platform/kernel/contract.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { openCommandRuntime } from './command-runtime.ts';

export interface KeyTerms {
  client: string;
  scopes?: string[];
  rateLimit?: number;
  json?: boolean;
}

export interface KeyListing {
  client?: string;
  json?: boolean;
}

/** The key alone goes to standard output, so that a script can capture it. */
export async function createKey(
  environment: Environment,
  { client, scopes = [], rateLimit, json }: KeyTerms,
): Promise<void> {
  const { secret, ...kept } = newApiKey();
  const key = await askIdentity(environment, (identity) =>
    identity.addApiKey({
      ...kept,
      client,
      scopes: scopes.flatMap((list) => list.match(/[^\s,]+/g) ?? []),
      requestsPerMinute: rateLimit,
    }),
  );

  if (json) {
    console.log(JSON.stringify({ ...key, secret }, null, 2));
  } else {
    console.error(`Made the key ${key.id} for ${key.client}. It is shown only once:`);
    console.log(secret);
  }
}

export async function listKeys(
  environment: Environment,
  { client, json }: KeyListing,
): Promise<void> {
  const [found] = await askIdentity(environment, (identity) =>
    identity.apiKeysOf([{ client: client ?? null }]),
  );
  const keys = found ?? [];

  if (json) console.log(JSON.stringify(keys, null, 2));
  else console.log(keys.length === 0 ? 'There are no keys.' : keys.map(describe).join('\n'));
}

export async function revokeKey(environment: Environment, id: string): Promise<void> {
  const key = await askIdentity(environment, (identity) => identity.revokeApiKey({ id }));
  console.log(`Revoked the key ${key.id} of ${key.client}.`);
}

async function askIdentity<Answer>(
  environment: Environment,
  ask: (identity: ContractClient<typeof identityContract>) => Promise<Answer>,
): Promise<Answer> {
  await using runtime = await openCommandRuntime(environment);
  return await ask(runtime.clientOf(identityContract));
}

function describe({
  id,
  hint,
  client,
  scopes,
  requestsPerMinute,
  revokedAt,
}: ApiKeySummary): string {
  const state = revokedAt ? 'revoked' : 'active ';
  const allowed = scopes.join(',') || 'no scopes';
  return [id, `${hint}…`, state, client, `${requestsPerMinute}/min`, allowed].join('  ');
}
