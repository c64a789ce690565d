import { accountIdOf, id, newApiKey, PERMISSIONS } from 'seamline';
import { z } from 'zod';
import { ApiKey } from '../domain/api-key.ts';
import type { IdentityScope } from '../scope.ts';
import { readApiKeysOf } from '../storage/api-keys.ts';
import type { ApiKeyView } from '../views.ts';

const DEFAULT_REQUESTS_PER_MINUTE = 600;

export const createApiKeyInput = z.object({
  client: z
    .string()
    .regex(/^[\w.-]{1,64}$/, 'expected 1 to 64 letters, digits, dots, hyphens and underscores'),
  scopes: z
    .array(z.string().pipe(z.enum(PERMISSIONS, `expected one of ${PERMISSIONS.join(', ')}`)))
    .max(100),
  requestsPerMinute: z
    .int('expected a whole number from 1 to 1,000,000')
    .min(1)
    .max(1_000_000)
    .nullish()
    .transform((rate) => rate ?? DEFAULT_REQUESTS_PER_MINUTE),
});

export const addApiKeyInput = createApiKeyInput.extend({ hash: z.string(), hint: z.string() });

/** Makes a key. This answer is the only place where its secret ever appears. */
export async function createApiKey(
  scope: IdentityScope,
  terms: z.output<typeof createApiKeyInput>,
): Promise<{ apiKey: ApiKeyView; secret: string }> {
  const { secret, hash, hint } = newApiKey();
  return { apiKey: await addApiKey(scope, { ...terms, hash, hint }), secret };
}

/** Keeps a key of which only the hash is known here. */
export function addApiKey(
  scope: IdentityScope,
  input: z.output<typeof addApiKeyInput>,
): Promise<ApiKeyView> {
  const terms = { ...input, createdBy: accountIdOf(scope.actor) };

  return scope.transact(
    async ({ apiKeys }) => (await apiKeys.withHash(terms.hash)) ?? apiKeys.add(new ApiKey(terms)),
  );
}

export const apiKeysArguments = z.object({ client: z.string().nullable().default(null) });

export function listApiKeys(
  scope: IdentityScope,
  args: z.output<typeof apiKeysArguments>,
): Promise<ApiKeyView[]> {
  return readApiKeysOf(scope.db, args.client);
}

export const revokeApiKeyInput = z.object({ id });

/** Ends a key for good. Its record stays, so that its id in a log can still be traced. */
export async function revokeApiKey(
  scope: IdentityScope,
  { id }: z.output<typeof revokeApiKeyInput>,
): Promise<ApiKeyView> {
  return scope.transact(async ({ apiKeys }) => {
    const key = await apiKeys.lock(id);
    key.revoke(new Date());
    return key;
  });
}
