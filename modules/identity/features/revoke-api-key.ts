import { id, parseInput } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import type { ApiKeyView } from '../views.ts';

const revokeInput = z.object({ id });

/** Ends a key for good. Its record stays, so that its id in a log can still be traced. */
export async function revokeApiKey(scope: IdentityScope, input: unknown): Promise<ApiKeyView> {
  const { id } = parseInput(revokeInput, input);

  return scope.transact(async ({ apiKeys }) => {
    const key = await apiKeys.lock(id);
    key.revoke(new Date());
    return key;
  });
}
