import { identifier, type Sql, sql } from '../../kernel/sql.ts';
import { type Link, pollUntil } from './link.ts';

const THIS_DATABASE = sql`(select oid from pg_database where datname = current_database())`;

/** Undoes the target's part of a replication, as far as it was made. */
export async function removeSubscription({ client, db }: Link, module: string): Promise<void> {
  const name = nameOf(module);
  if (await db.first(sql`select 1 from pg_subscription where ${isOurs(module)}`)) {
    // Parted from its slot, it can be dropped while the source is out of reach.
    await client.query(`alter subscription ${name} disable`);
    await client.query(`alter subscription ${name} set (slot_name = none)`);
    await client.query(`drop subscription ${name}`);
  }
  await client.query(`drop table if exists ${markersOf(module).text}`);
}

/** Undoes the source's part. A slot that is left behind makes the server keep its log for ever. */
export async function removePublication(link: Link, module: string): Promise<void> {
  const { client, db } = link;
  const slot = sql`pg_replication_slots where slot_name = ${await slotOf(link, module)}`;

  await pollUntil(async () => {
    await db.run(sql`select pg_terminate_backend(active_pid) from ${slot} and active`);
    await db.run(sql`select pg_drop_replication_slot(slot_name) from ${slot} and not active`);
    return !(await db.first(sql`select 1 from ${slot}`));
  });
  await client.query(`
    drop publication if exists ${nameOf(module)};
    drop table if exists ${markersOf(module).text}
  `);
}

/** Of the publication and of the subscription. */
export function nameOf(module: string): string {
  return `seamline_${module}`;
}

/** Slots belong to the whole server, so the database's number keeps two stores apart. */
export async function slotOf({ db }: Link, module: string): Promise<string> {
  const database = await db.first<{ oid: number }>(sql`select ${THIS_DATABASE} as oid`);
  return `${nameOf(module)}_${database?.oid}`;
}

export function isOurs(module: string): Sql {
  return sql`subname = ${nameOf(module)} and subdbid = ${THIS_DATABASE}`;
}

/** A table that is replicated with the module's. When a marker arrives, so has all before it. */
export function markersOf(module: string): Sql {
  return identifier('seamline_owner', `${module}_markers`);
}
