import { type Queries, sql } from '#platform/database/sql.ts';
import { inOrderOf } from '#platform/kernel/batches.ts';
import type { AccountView } from '../views.ts';

export async function readAccounts(
  db: Queries,
  ids: readonly string[],
): Promise<(AccountView | null)[]> {
  const rows = await db.rows<AccountView>(
    sql`select id, email, name, role from identity.accounts where id = any(${ids})`,
  );
  return inOrderOf(ids, rows, (row) => row.id);
}

export function readCredentials(
  db: Queries,
  email: string,
): Promise<{ id: string; passwordHash: string } | undefined> {
  return db.first(sql`select id, password_hash from identity.accounts where email = ${email}`);
}

export async function hasStaff(db: Queries): Promise<boolean> {
  return (
    (await db.first(sql`select 1 from identity.accounts where role = 'staff' limit 1`)) !==
    undefined
  );
}
