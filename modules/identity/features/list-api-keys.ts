import { parseInput } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import { readApiKeysOf } from '../storage/api-key-reads.ts';
import type { ApiKeyView } from '../views.ts';

const filter = z.object({ client: z.string().nullable().default(null) });

export async function listApiKeys(scope: IdentityScope, args: unknown): Promise<ApiKeyView[]> {
  return readApiKeysOf(scope.db, parseInput(filter, args).client);
}
