import { EntitySchema } from '@mikro-orm/postgresql';
import { addressSchema, storedCustomFields, storedJson } from 'seamline';
import { Account } from '../domain/account.ts';
import { SavedAddress } from '../domain/address-book.ts';
import { ApiKey } from '../domain/api-key.ts';
import { MailLink } from '../domain/mail-link.ts';
import { Session } from '../domain/session.ts';

export const entities = [
  new EntitySchema<Account>({
    class: Account,
    tableName: 'accounts',
    properties: {
      id: { type: 'uuid', primary: true },
      email: { type: 'text' },
      name: { type: 'text' },
      role: { type: 'text' },
      passwordHash: { type: 'text', nullable: true },
      emailVerified: { type: 'boolean' },
      verificationAnnounced: { type: 'boolean' },
      customFields: { type: storedJson(storedCustomFields) },
      createdAt: { type: 'datetime' },
    },
  }),
  new EntitySchema<Session>({
    class: Session,
    tableName: 'sessions',
    properties: {
      id: { type: 'uuid', primary: true },
      accountId: { type: 'uuid' },
      tokenHash: { type: 'text' },
      expiresAt: { type: 'datetime' },
      hasUnboundTokens: { type: 'boolean' },
    },
  }),
  new EntitySchema<ApiKey>({
    class: ApiKey,
    tableName: 'api_keys',
    properties: {
      id: { type: 'uuid', primary: true },
      hash: { type: 'text' },
      hint: { type: 'text' },
      client: { type: 'text' },
      scopes: { type: 'string[]' },
      requestsPerMinute: { type: 'integer' },
      createdAt: { type: 'datetime' },
      createdBy: { type: 'uuid', nullable: true },
      revokedAt: { type: 'datetime', nullable: true },
    },
  }),
  new EntitySchema<MailLink>({
    class: MailLink,
    tableName: 'mail_links',
    properties: {
      id: { type: 'uuid', primary: true },
      accountId: { type: 'uuid', nullable: true },
      mailboxHash: { type: 'text' },
      purpose: { type: 'text' },
      tokenHash: { type: 'text' },
      spent: { type: 'boolean' },
      createdAt: { type: 'datetime' },
      expiresAt: { type: 'datetime' },
    },
  }),
  new EntitySchema<SavedAddress>({
    class: SavedAddress,
    tableName: 'saved_addresses',
    properties: {
      id: { type: 'uuid', primary: true },
      accountId: { type: 'uuid' },
      address: { type: storedJson(addressSchema) },
      isDefault: { type: 'boolean' },
    },
  }),
];
