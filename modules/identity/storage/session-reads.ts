import { type Queries, sql } from 'seamline';
import type { SessionClaim, SessionStanding } from '../index.ts';

/** Null for an account that is gone. */
export async function readStandings(
  db: Queries,
  claims: readonly SessionClaim[],
): Promise<(SessionStanding | null)[]> {
  const rows = await db.rows<{ role: SessionStanding['role'] | null; isOpen: boolean }>(sql`
    select (select role from identity.accounts where id = claim.account_id) as role, exists (
      select from identity.sessions
      where account_id = claim.account_id and expires_at > now()
        and coalesce(id = claim.session_id, has_unbound_tokens)
    ) as is_open
    from unnest(
      ${claims.map(({ accountId }) => accountId)}::uuid[],
      ${claims.map(({ sessionId }) => sessionId)}::uuid[]
    ) with ordinality as claim (account_id, session_id, position)
    order by position
  `);
  return rows.map(({ role, isOpen }) => role && { role, isOpen });
}
