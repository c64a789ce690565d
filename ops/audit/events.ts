import { type InboxCopy, messageAuditOf, type OutboxEvent } from '#platform/messaging/audit.ts';
import { handlerFor } from '#platform/messaging/listeners.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { type Book, type Look, type Mismatch, pagesOf, type Violation } from './book.ts';

const MAX_DEAD_LETTERS = 1000;

/** What one listener that wants an event has of it. */
interface Receipt {
  readonly listener: string;
  readonly copies: readonly InboxCopy[];
}

/** Each module's outbox, against the inboxes of those who listen to it. */
export function outboxBooks(runtime: Runtime): Book[] {
  return runtime.modules.map(({ name }): Book => {
    const outbox = () => runtime.clientOf(messageAuditOf(name));
    return {
      counts: 'events',
      pages: () => pagesOf((page) => outbox().auditOutboxPositions([page])),
      async look(positions) {
        const events = await outbox().auditOutbox(positions);
        return Promise.all(events.map(tracer(runtime)));
      },
    };
  });
}

/** Follows events to their listeners. Those followed together cost one read of each inbox. */
function tracer(runtime: Runtime): (event: OutboxEvent | null) => Promise<Look> {
  const inboxes = runtime.modules.map((module) => ({
    module,
    inbox: runtime.clientOf(messageAuditOf(module.name)),
  }));

  async function receiptsOf(event: OutboxEvent): Promise<Receipt[]> {
    const receipts = inboxes.flatMap(({ module, inbox }) =>
      listenersFor(module, event).map(async (name) => {
        const [copies] = await inbox.auditInbox([event.id]);
        return {
          listener: `${name} in ${module.name}`,
          copies: (copies ?? []).filter(({ listener }) => listener === name),
        };
      }),
    );
    return Promise.all(receipts);
  }

  return async (event) => {
    if (!event) return { subject: 'a pruned event', mismatches: [] };

    const receipts = await receiptsOf(event);
    const isPending = receipts.some(({ copies }) =>
      copies.some(({ status }) => status === 'pending'),
    );
    return {
      subject: `event ${event.id}`,
      mismatches: [...checkEvent(event, receipts)],
      remarks: isPending ? ['eventsBeingHandled'] : [],
    };
  };
}

function listenersFor({ listeners }: ModuleDescription, event: OutboxEvent): string[] {
  return listeners.filter((listener) => handlerFor(listener, event)).map(({ name }) => name);
}

function* checkEvent(event: OutboxEvent, receipts: readonly Receipt[]): Generator<Mismatch> {
  const what = `${event.type} about ${event.key}`;
  if (!event.isSent) yield { check: 'event-unsent', problem: `${what} has not left its outbox.` };

  for (const { listener, copies } of receipts) {
    if (copies.length > 1) {
      yield {
        check: 'applied-twice',
        problem: `${what} reached the listener ${listener} ${copies.length} times.`,
      };
    } else if (copies.length === 0 && event.isSent && !event.isPastRetention) {
      yield {
        check: 'event-lost',
        problem: `${what} was sent, but never reached the listener ${listener}.`,
      };
    }
  }
}

/** A dead letter stays until someone replays it, so it needs no second look. */
export async function* deadLettersOf({ modules, registry }: Runtime): AsyncGenerator<Violation> {
  for (const { name } of modules) {
    for (const letter of await registry.endpointOf(name).deadLetters(MAX_DEAD_LETTERS)) {
      const { id, listener, type, error } = letter;
      yield {
        check: 'dead-letter',
        subject: `message ${id} in ${name}`,
        problem: `The listener ${listener} gave up on ${type}: ${JSON.stringify(error)}`,
      };
    }
  }
}
