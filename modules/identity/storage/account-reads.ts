import {
  addressSchema,
  anyOf,
  empty,
  groupedBy,
  inOrderOf,
  parseStored,
  type Queries,
  type Sql,
  sql,
  unprepared,
  withCodes,
} from 'seamline';
import type { AccountView, SavedAddressView } from '../views.ts';

const COLUMNS = sql`id, email, name, role, email_verified, custom_fields, created_at`;

export interface AccountFilter {
  first: number;
  after: string | null;
  email?: string | null;
  isStaff?: boolean | null;
  /** A condition on `custom_fields`. */
  custom?: Sql;
}

export interface Credentials {
  id: string;
  passwordHash: string | null;
}

export async function readAccounts(
  db: Queries,
  ids: readonly string[],
): Promise<(AccountView | null)[]> {
  const rows = await db.rows<AccountView>(
    sql`select ${COLUMNS} from identity.accounts where id = ${anyOf(ids)}`,
  );
  return inOrderOf(ids, rows, (row) => row.id);
}

/** The role is written out, so that a prepared plan can use the index of staff. */
export function readAccountPage(
  db: Queries,
  { first, after, email, isStaff, custom }: AccountFilter,
): Promise<AccountView[]> {
  const hasRole = isStaff ? sql`and role = 'staff'` : sql`and role = 'customer'`;
  const statement = sql`
    select ${COLUMNS} from identity.accounts
    where true
      ${after == null ? empty : sql`and id < ${after}`}
      ${email == null ? empty : sql`and email = ${email}`}
      ${isStaff == null ? empty : hasRole}
      ${custom ? sql`and ${custom}` : empty}
    order by id desc
    limit ${first + 1}
  `;
  return db.rows(custom ? unprepared(statement) : statement);
}

export function readCredentials(
  db: Queries,
  which: { id: string } | { email: string },
): Promise<Credentials | undefined> {
  const matches = 'id' in which ? sql`id = ${which.id}` : sql`email = ${which.email}`;
  return db.first(sql`select id, password_hash from identity.accounts where ${matches}`);
}

export async function readStaffIds(db: Queries): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(
    sql`select id from identity.accounts where role = 'staff'`,
  );
  return rows.map(({ id }) => id);
}

export async function hasStaff(db: Queries): Promise<boolean> {
  const member = await db.first(sql`select 1 from identity.accounts where role = 'staff' limit 1`);
  return member !== undefined;
}

export async function readAddressBooks(
  db: Queries,
  accountIds: readonly string[],
): Promise<SavedAddressView[][]> {
  const rows = await db.rows<SavedAddressView & { accountId: string }>(sql`
    select id, account_id, address, is_default from identity.saved_addresses
    where account_id = ${anyOf(accountIds)}
    order by is_default desc, id
  `);
  const entries = rows.map((row) => ({
    ...row,
    address: withCodes(parseStored(addressSchema, row.address, 'saved_addresses.address')),
  }));
  return groupedBy(accountIds, entries, (row) => row.accountId);
}
