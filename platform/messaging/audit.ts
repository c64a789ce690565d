import { z } from 'zod';
import type { OperationHandlers } from '../contracts/server.ts';
import { MAX_AUDIT_PAGE } from '../kernel/audit.ts';
import { groupedBy, inOrderOf } from '../kernel/batches.ts';
import {
  batchRead,
  type Contract,
  type ContractHandlers,
  defineContract,
} from '../kernel/contract.ts';
import { id } from '../kernel/input.ts';
import { identifier, type Queries, sql } from '../kernel/sql.ts';
import { INBOX_RETENTION } from './pruning.ts';

const position = z.string().regex(/^\d{1,18}$/);

const outboxEvent = z.object({
  id,
  type: z.string(),
  version: z.int(),
  key: z.string(),
  isSent: z.boolean(),
  /** It is so old that an inbox may have pruned its copy. */
  isPastRetention: z.boolean(),
});

const inboxCopy = z.object({ listener: z.string(), status: z.enum(['pending', 'done', 'dead']) });

export type OutboxEvent = z.infer<typeof outboxEvent>;
export type InboxCopy = z.infer<typeof inboxCopy>;

const operations = {
  auditOutboxPositions: batchRead({
    version: 1,
    key: z.object({ after: position.nullable(), limit: z.int().min(1).max(MAX_AUDIT_PAGE) }),
    value: z.array(position),
  }),
  auditOutbox: batchRead({ version: 1, key: position, value: outboxEvent }),
  /** By message id. */
  auditInbox: batchRead({ version: 1, key: id, value: z.array(inboxCopy) }),
};

export type MessageAudit = Contract<typeof operations>;

/** What a module's outbox and inbox hold. Every host answers this beside the module's own contract. */
export function messageAuditOf(module: string): MessageAudit {
  return defineContract(module, operations);
}

export function isMessageAudit(operation: string): boolean {
  return Object.hasOwn(operations, operation);
}

export function messageAudit(module: string): {
  provides: Contract;
  handlers: OperationHandlers<{ db: Queries }>;
} {
  const handlers = handlersFor(module) as OperationHandlers<{ db: Queries }>;
  return { provides: messageAuditOf(module), handlers };
}

function handlersFor(module: string): ContractHandlers<MessageAudit, { db: Queries }> {
  const outbox = identifier(module, 'outbox');

  return {
    auditOutboxPositions: ({ db }, pages) =>
      Promise.all(
        pages.map(async ({ after, limit }) => {
          const rows = await db.rows<{ id: bigint }>(
            sql`select id from ${outbox} where id > ${after ?? 0} order by id limit ${limit}`,
          );
          return rows.map((row) => String(row.id));
        }),
      ),

    async auditOutbox({ db }, positions) {
      const rows = await db.rows<OutboxEvent & { position: string }>(sql`
        select id::text as position, message_id as id, type, version, key,
               sent_at is not null as is_sent,
               created_at < now() - ${INBOX_RETENTION} as is_past_retention
        from ${outbox} where id = any(${positions})
      `);
      return inOrderOf(positions, rows, (row) => row.position);
    },

    async auditInbox({ db }, ids) {
      const rows = await db.rows<InboxCopy & { messageId: string }>(sql`
        select message_id, listener, status from ${identifier(module, 'inbox')}
        where message_id = any(${ids})
      `);
      return groupedBy(ids, rows, (row) => row.messageId);
    },
  };
}
