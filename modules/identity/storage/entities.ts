import { EntitySchema } from '@mikro-orm/postgresql';
import { Account } from '../domain/account.ts';
import { ApiKey } from '../domain/api-key.ts';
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
      passwordHash: { type: 'text' },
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
      revokedAt: { type: 'datetime', nullable: true },
    },
  }),
];
