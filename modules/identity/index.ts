import {
  batchRead,
  command,
  customValuesSchema,
  defineContract,
  defineEvent,
  id,
  PERMISSIONS,
} from 'seamline';
import { z } from 'zod';

const role = z.enum(['customer', 'staff']);

const linkPurpose = z.enum(['verify_email', 'reset_password', 'invite_staff']);

export type LinkPurpose = z.infer<typeof linkPurpose>;

const moment = z.codec(z.iso.datetime(), z.date(), {
  decode: (written) => new Date(written),
  encode: (date) => date.toISOString(),
});

const account = z.object({
  id,
  email: z.string(),
  name: z.string(),
  role,
  isEmailVerified: z.boolean().optional(),
  /** Absent where the config gives accounts none. */
  customFields: customValuesSchema.optional(),
});

export type AccountSummary = z.infer<typeof account>;

const apiKey = z.object({
  id,
  hint: z.string(),
  client: z.string(),
  scopes: z.array(z.enum(PERMISSIONS)),
  requestsPerMinute: z.int(),
  createdAt: moment,
  revokedAt: moment.nullable(),
});

export type ApiKeySummary = z.infer<typeof apiKey>;

const mailLink = z.object({
  purpose: linkPurpose,
  token: z.string(),
  lifetimeHours: z.int(),
  accountId: id,
  email: z.string(),
});

export type MailLinkToSend = z.infer<typeof mailLink>;

/** What an access token says of itself. One from an earlier version of the store names no session. */
const sessionClaim = z.object({ accountId: id, sessionId: id.nullable() });

/** The account's role at this moment, and whether the session goes on. */
const sessionStanding = z.object({ role, isOpen: z.boolean() });

export type SessionClaim = z.infer<typeof sessionClaim>;
export type SessionStanding = z.infer<typeof sessionStanding>;

export const identityContract = defineContract('identity', {
  accounts: batchRead({ version: 1, key: id, value: account }),

  /** The public key, in PEM form, for the key id in an access token. */
  verificationKeys: batchRead({
    version: 1,
    callers: 'anyone',
    key: z.string(),
    value: z.object({ publicKey: z.string() }),
  }),

  /** Whether an access token still holds. An account that has been deleted is not found. */
  sessions: batchRead({ version: 1, key: sessionClaim, value: sessionStanding }),

  /** The accounts of all staff. */
  staffIds: batchRead({ version: 1, key: z.object({}), value: z.array(id) }),

  /** What to mail for a `MailLinkCreated`, unless it is used or expired. Only the store may ask. */
  mailLinks: batchRead({ version: 1, key: id, value: mailLink }),

  /** By the hash of the key. A revoked key is not found. */
  activeApiKeys: batchRead({ version: 1, key: z.string(), value: apiKey }),

  /** The keys of one client, or of all, revoked ones too. The newest comes first. */
  apiKeysOf: batchRead({
    version: 1,
    key: z.object({ client: z.string().nullable() }),
    value: z.array(apiKey),
  }),

  /** The caller makes the key with `newApiKey`, so the key itself never crosses. */
  addApiKey: command({
    version: 1,
    idempotencyKey: 'hash',
    input: z.object({
      hash: z.string(),
      hint: z.string(),
      client: z.string(),
      scopes: z.array(z.string()),
      requestsPerMinute: z.number().optional(),
    }),
    output: apiKey,
  }),

  revokeApiKey: command({
    version: 1,
    idempotencyKey: 'id',
    input: z.object({ id: z.string() }),
    output: apiKey,
  }),
});

export const AccountCreated = defineEvent('identity.AccountCreated', {
  version: 1,
  key: 'accountId',
  data: z.object({ accountId: id, role }),
});

/** Someone who reads the mail to the account's address has followed a link. Once for an account. */
export const EmailVerified = defineEvent('identity.EmailVerified', {
  version: 1,
  key: 'accountId',
  data: z.object({ accountId: id }),
});

/** Every module erases the account's personal data when it hears this, and keeps its books. */
export const AccountDeleted = defineEvent('identity.AccountDeleted', {
  version: 1,
  key: 'accountId',
  data: z.object({ accountId: id }),
});

/** An account needs a link by mail. Events travel far, so its token comes only from `mailLinks`. */
export const MailLinkCreated = defineEvent('identity.MailLinkCreated', {
  version: 1,
  key: 'accountId',
  data: z.object({ accountId: id, linkId: id }),
});

export type IdentityErrorCode =
  | 'ADDRESS_BOOK_FULL'
  | 'EMAIL_NOT_VERIFIED'
  | 'EMAIL_TAKEN'
  | 'INVALID_CREDENTIALS'
  | 'INVALID_TOKEN'
  | 'LAST_STAFF'
  | 'NOT_FOUND';
