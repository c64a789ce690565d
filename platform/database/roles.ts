import { createHash, randomBytes } from 'node:crypto';
import pg from 'pg';
import { type DatabaseAddress, databaseNameOf, withCredentials } from './addresses.ts';

const MAX_NAME_BYTES = 63;

/** Roles belong to the whole server, so the database's name keeps two stores apart. */
export function roleNameOf({ directUrl }: DatabaseAddress, module: string): string {
  return roleNameIn(databaseNameOf(directUrl), module);
}

export function roleNameIn(database: string, module: string): string {
  const name = `${database}_${module}`;
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  return `seamline_${createHash('sha256').update(name).digest('hex').slice(0, 32)}`;
}

/** Whether the address signs in as the module's own role. Any other user is taken for the owner. */
export function isRoleAddress(address: DatabaseAddress, module: string): boolean {
  return decodeURIComponent(new URL(address.url).username) === roleNameOf(address, module);
}

/**
 * Makes sure that the module's role exists and can use the rows of its schema, and nothing else.
 * Returns the address at which it signs in.
 */
export async function provideRole(
  owner: pg.Client,
  address: DatabaseAddress,
  module: string,
): Promise<DatabaseAddress> {
  const signIn = await roleAddress(owner, address, module);

  const role = pg.escapeIdentifier(roleNameOf(address, module));
  const schema = pg.escapeIdentifier(module);
  const database = pg.escapeIdentifier(databaseNameOf(address.directUrl));
  await owner.query(`
    revoke temporary on database ${database} from public;
    revoke create on schema public from public;
    grant connect on database ${database} to ${role};
    grant usage on schema ${schema} to ${role};
    grant select, insert, update, delete on all tables in schema ${schema} to ${role};
    grant usage on all sequences in schema ${schema} to ${role};
    revoke insert, update, delete on ${schema}.migrations from ${role};
  `);

  // A prepared statement keeps its plan. One made while a table was small would go on scanning it
  // as it grows, until autovacuum next comes by. A statement with no index to use still scans.
  await owner.query(`alter role ${role} in database ${database} set enable_seqscan = off`);
  return signIn;
}

/** Where the module's role signs in. The role is created if it is missing, and granted nothing. */
export async function roleAddress(
  owner: pg.Client,
  address: DatabaseAddress,
  module: string,
): Promise<DatabaseAddress> {
  const name = roleNameOf(address, module);
  const password = await createRole(owner, name);
  return {
    url: withCredentials(address.url, name, password),
    directUrl: withCredentials(address.directUrl, name, password),
  };
}

/**
 * Creates a login role if it is missing, and returns its password. Passwords are kept where only
 * the owner can read them, so that every process, and a restored backup, finds the same one.
 */
export async function createRole(owner: pg.Client, name: string): Promise<string> {
  await owner.query(`
    create schema if not exists seamline_owner;
    create table if not exists seamline_owner.roles (name text primary key, password text not null);
  `);

  const { rows } = await owner.query<{ password: string | null; present: boolean }>(
    `select (select password from seamline_owner.roles where name = $1::text) as password,
            exists (select from pg_roles where rolname = $1::text) as present`,
    [name],
  );
  const [known] = rows;
  if (known?.present && known.password !== null) return known.password;

  const password = known?.password ?? randomBytes(24).toString('base64url');
  const secret = pg.escapeLiteral(password);
  await owner.query(`
    ${known?.present ? 'alter' : 'create'} role ${pg.escapeIdentifier(name)} login password ${secret};
    insert into seamline_owner.roles values (${pg.escapeLiteral(name)}, ${secret}) on conflict do nothing;
  `);
  return password;
}
