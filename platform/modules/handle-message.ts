import { SYSTEM } from '../kernel/actor.ts';
import { parseInput } from '../kernel/input.ts';
import type { InboxRow } from '../messaging/inbox.ts';
import { handlerFor, type Listener } from '../messaging/listeners.ts';
import { Call } from './call.ts';
import type { ModuleHost } from './host.ts';

/** Gives a message from a module's inbox to its listener, in the trace of whatever sent it. */
export function handleMessage(host: ModuleHost, listener: Listener, row: InboxRow): Promise<void> {
  const boundary = {
    module: host.module.name,
    kind: 'listener',
    operation: listener.name,
    caller: row.type.slice(0, row.type.indexOf('.')),
  } as const;
  return host.platform.telemetry.observe(
    boundary,
    () => runHandler(host, listener, row),
    row.headers,
  );
}

async function runHandler(host: ModuleHost, listener: Listener, row: InboxRow): Promise<void> {
  const handler = handlerFor(listener, row);
  if (!handler) {
    throw new Error(`${listener.name} does not handle version ${row.version} of ${row.type}.`);
  }

  const call = new Call(SYSTEM, row.headers.correlationId);
  const data = parseInput(handler.message.schema, row.payload);
  const attempt = row.attempts + 1;
  const delivery = {
    messageId: row.id,
    attempt,
    isLastAttempt: attempt >= listener.retry.attempts,
  };

  if (listener.mode === 'leased') {
    await handler.handle(host.scopeFor(call), data, delivery);
    return;
  }

  await host.transact(call, async (unit) => {
    // Marking first takes the row's lock, so a second worker with the same row finds it done.
    const isFirst = (await host.mailroom.inbox.markDone(unit.db, [row.position])) === 1;
    if (isFirst) await handler.handle(host.module.work(unit), data, delivery);
  });
}
