import { z } from 'zod';
import { batchRead, defineContract } from '#platform/kernel/contract.ts';
import { id } from '#platform/kernel/input.ts';
import { defineEvent } from '#platform/kernel/message.ts';

const role = z.enum(['customer', 'staff']);

export const identityContract = defineContract('identity', {
  accounts: batchRead({
    version: 1,
    key: id,
    value: z.object({ id, email: z.string(), name: z.string(), role }),
  }),

  /** The public key, in PEM form, for the key id in an access token. */
  verificationKeys: batchRead({
    version: 1,
    callers: 'anyone',
    key: z.string(),
    value: z.object({ publicKey: z.string() }),
  }),
});

export const AccountCreated = defineEvent('identity.AccountCreated', {
  version: 1,
  key: 'accountId',
  data: z.object({ accountId: id, role }),
});

/** Every module erases the account's personal data when it hears this, and keeps its books. */
export const AccountDeleted = defineEvent('identity.AccountDeleted', {
  version: 1,
  key: 'accountId',
  data: z.object({ accountId: id }),
});

export type IdentityErrorCode = 'EMAIL_TAKEN' | 'INVALID_CREDENTIALS' | 'INVALID_TOKEN';
