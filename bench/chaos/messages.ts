import { setTimeout as sleep } from 'node:timers/promises';
import { commerceModules as modules } from '#app/modules.ts';
import { identifier, sql } from '#platform/kernel/sql.ts';
import type { Rig } from './rig/rig.ts';

const REPEATED = 200;
const HOLD_MS = 3000;
const HOLD_EVERY_MS = 50;

/**
 * Forgets that the latest events were sent, and that the latest leased messages were handled. That is
 * what a process leaves when it dies between the work and the record of it.
 */
export async function repeatMessages(rig: Rig): Promise<string> {
  let repeated = 0;

  for (const { name, listeners } of modules) {
    const [outbox, inbox] = [identifier(name, 'outbox'), identifier(name, 'inbox')];
    const leased = listeners.filter(({ mode }) => mode === 'leased').map((each) => each.name);

    await rig.inDatabaseOf(name, async (db) => {
      repeated += await db.run(sql`
        update ${outbox} set sent_at = null, delivered_to = '{}' where id = any(array(
          select id from ${outbox} order by id desc limit ${REPEATED} for update skip locked
        ))
      `);
      repeated += await db.run(sql`
        update ${inbox} set status = 'pending', finished_at = null, run_at = now() where id = any(array(
          select id from ${inbox} where status = 'done' and listener = any(${leased})
          order by id desc limit ${REPEATED} for update skip locked
        ))
      `);
    });
  }
  return `${repeated} messages`;
}

/** For a while, puts off what waits in a module's inbox, each message by a time of its own. */
export function delayMessages(rig: Rig, module: string): Promise<number> {
  const inbox = identifier(module, 'inbox');

  return rig.inDatabaseOf(module, async (db) => {
    let delayed = 0;
    for (const endsAt = Date.now() + HOLD_MS; Date.now() < endsAt; await sleep(HOLD_EVERY_MS)) {
      delayed += await db.run(sql`
        update ${inbox} set run_at = now() + (1 + id % 7) * interval '1 second' where id = any(array(
          select id from ${inbox} where status = 'pending' and run_at <= now() for update skip locked
        ))
      `);
    }
    return delayed;
  });
}

/** Events and jobs that are not done, and sagas that have not ended. */
export async function countBacklog(rig: Rig): Promise<number> {
  let backlog = 0;

  for (const { name } of modules) {
    const sagas = sql`select from orders.orders where saga_due_at is not null`;
    const row = await rig.inDatabaseOf(name, (db) =>
      db.first<{ count: number }>(sql`
        select count(*)::int from (
          select from ${identifier(name, 'outbox')} where sent_at is null
          union all
          select from ${identifier(name, 'inbox')} where status = 'pending' and type <> 'platform.Tick'
          ${name === 'orders' ? sql`union all ${sagas}` : sql``}
        ) as work
      `),
    );
    backlog += row?.count ?? 0;
  }
  return backlog;
}
