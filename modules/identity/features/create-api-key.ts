import { accountIdOf, newApiKey, parseInput, PERMISSIONS } from 'seamline';
import { z } from 'zod';
import { ApiKey } from '../domain/api-key.ts';
import type { IdentityScope } from '../scope.ts';
import type { ApiKeyView } from '../views.ts';

const DEFAULT_REQUESTS_PER_MINUTE = 600;

const apiKeyInput = z.object({
  hash: z.string(),
  hint: z.string(),
  client: z
    .string()
    .regex(/^[\w.-]{1,64}$/, 'expected 1 to 64 letters, digits, dots, hyphens and underscores'),
  scopes: z.array(z.enum(PERMISSIONS, `expected one of ${PERMISSIONS.join(', ')}`)).max(100),
  requestsPerMinute: z
    .int('expected a whole number from 1 to 1,000,000')
    .min(1)
    .max(1_000_000)
    .nullish()
    .transform((rate) => rate ?? DEFAULT_REQUESTS_PER_MINUTE),
});

/** Makes a key. This answer is the only place where its secret ever appears. */
export async function createApiKey(
  scope: IdentityScope,
  terms: object,
): Promise<{ apiKey: ApiKeyView; secret: string }> {
  const { secret, hash, hint } = newApiKey();
  return { apiKey: await addApiKey(scope, { ...terms, hash, hint }), secret };
}

/** Keeps a key of which only the hash is known here. */
export async function addApiKey(scope: IdentityScope, input: unknown): Promise<ApiKeyView> {
  const terms = { ...parseInput(apiKeyInput, input), createdBy: accountIdOf(scope.actor) };

  return scope.transact(
    async ({ apiKeys }) => (await apiKeys.withHash(terms.hash)) ?? apiKeys.add(new ApiKey(terms)),
  );
}
