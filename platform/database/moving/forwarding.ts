import pg from 'pg';
import { OperatorError } from '../../kernel/errors.ts';
import { type Queries, sql } from '../../kernel/sql.ts';
import { type DatabaseAddress, databaseNameOf, withCredentials } from '../addresses.ts';
import { withConnection } from '../direct-connection.ts';
import type { Neighbourhood } from '../identity.ts';
import { isRoleAddress, roleNameIn, roleNameOf } from '../roles.ts';

// A module's home is the database that the settings name. When its data moves, the home keeps the
// way to it: for the owner, and for the module's own role. So no setting changes, and a process
// learns no credentials of a higher rank than it had.

/** How the topology names a database on another server. */
export function locationOf(url: string): string {
  const { hostname, port, pathname } = new URL(url);
  return `${hostname}:${port || 5432}${pathname}`;
}

export function isOnHomeServer(location: string): boolean {
  return !location.includes('/');
}

/** `<database>_<module>`, which like the role's name is unique on the server. */
export function ownDatabaseOf(home: DatabaseAddress, module: string): string {
  return roleNameOf(home, module);
}

/** The address of another database on the same server, for the same user. */
function siblingOf({ url, directUrl }: DatabaseAddress, database: string): DatabaseAddress {
  const renamed = (given: string): string =>
    Object.assign(new URL(given), { pathname: `/${encodeURIComponent(database)}` }).href;
  return { url: renamed(url), directUrl: renamed(directUrl) };
}

export interface Forwarding {
  readonly module: string;
  readonly location: string;
  /** Needed only for another server, and only the first time. */
  readonly ownerUrl?: string;
  readonly roleUrl: string;
}

export function leaveForwarding(home: DatabaseAddress, forwarding: Forwarding): Promise<void> {
  const { module, location, ownerUrl = null, roleUrl } = forwarding;
  const reader = roleNameOf(home, module);

  return withConnection(home.directUrl, async (db, owner) => {
    await owner.query(`
      create schema if not exists seamline_forwarding;
      create table if not exists seamline_forwarding.addresses (
        module text, location text, reader text not null, owner_url text, role_url text not null,
        primary key (module, location)
      );
      alter table seamline_forwarding.addresses enable row level security;
      drop policy if exists own_rows on seamline_forwarding.addresses;
      create policy own_rows on seamline_forwarding.addresses using (reader = current_user);
      grant usage on schema seamline_forwarding to ${pg.escapeIdentifier(reader)};
      grant select (module, location, role_url) on seamline_forwarding.addresses
        to ${pg.escapeIdentifier(reader)};
    `);
    await db.run(sql`
      insert into seamline_forwarding.addresses
      values (${module}, ${location}, ${reader}, ${ownerUrl}, ${roleUrl})
      on conflict (module, location) do update
      set reader = excluded.reader, role_url = excluded.role_url,
          owner_url = coalesce(excluded.owner_url, addresses.owner_url)
    `);
  });
}

/** Deletes the credentials of all the module's databases but those at `kept`. */
export async function forgetForwarding(
  db: Queries,
  module: string,
  kept: readonly string[],
): Promise<void> {
  if (!(await hasForwarding(db))) return;
  await db.run(sql`
    delete from seamline_forwarding.addresses where module = ${module} and location <> all(${kept})
  `);
}

/** Whether the ways to `locations` were left in another database, of which this one is a copy. */
export async function isForwardingCopied(
  db: Queries,
  { self, all }: Neighbourhood,
  module: string,
  locations: readonly string[],
): Promise<boolean> {
  if (!(await hasForwarding(db))) return false;

  // A move makes the policy and then writes its row. A restore loads rows before it makes policies.
  const restored = await db.first(sql`
    select from pg_policy as policy
    where polrelid = 'seamline_forwarding.addresses'::regclass
      and age(policy.xmin) <= (select min(age(xmin)) from seamline_forwarding.addresses)
  `);

  // A copy of a template keeps that order. It differs from a renamed database in that the first remains.
  const neighbours = all
    .filter((each) => each !== self)
    .map(({ name }) => roleNameIn(name, module));
  const cloned = await db.first(sql`
    select from seamline_forwarding.addresses
    where module = ${module} and location = any(${locations}) and reader = any(${neighbours})
  `);
  return restored !== undefined || cloned !== undefined;
}

/** The address of a module's data at `location`, with the rank that `home` has: owner or role. */
export async function forwardedAddress(
  home: DatabaseAddress,
  module: string,
  location: string | null,
): Promise<DatabaseAddress> {
  if (location === null || isAt(home, location)) return home;

  const asRole = isRoleAddress(home, module);
  if (!asRole && isOnHomeServer(location)) return siblingOf(home, location);

  const url = await lookUp(home, module, location, asRole);
  if (!isOnHomeServer(location)) return { url, directUrl: url };

  // Each process has its own name for the server, so only the credentials are taken over.
  const { username, password } = new URL(url);
  const signIn = (given: string): string =>
    withCredentials(given, decodeURIComponent(username), decodeURIComponent(password));
  const sibling = siblingOf(home, location);
  return { url: signIn(sibling.url), directUrl: signIn(sibling.directUrl) };
}

export function isAt({ directUrl }: DatabaseAddress, location: string): boolean {
  return location === databaseNameOf(directUrl) || location === locationOf(directUrl);
}

function lookUp(
  home: DatabaseAddress,
  module: string,
  location: string,
  asRole: boolean,
): Promise<string> {
  return withConnection(home.directUrl, async (db) => {
    const exists = await hasForwarding(db);
    const address = sql`
      select ${asRole ? sql`role_url` : sql`owner_url`} as url from seamline_forwarding.addresses
      where module = ${module} and location = ${location}
    `;
    const found = exists ? await db.first<{ url: string | null }>(address) : undefined;
    if (found?.url) return found.url;

    throw new OperatorError(
      `No credentials for ${location} are known for ${module}. Give that database's whole URL.`,
    );
  });
}

async function hasForwarding(db: Queries): Promise<boolean> {
  const schema = sql`select from pg_namespace where nspname = 'seamline_forwarding'`;
  return (await db.first(schema)) !== undefined;
}
