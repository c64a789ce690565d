import { LockMode } from '@mikro-orm/postgresql';
import { type Queries, sql, type Transaction } from 'seamline';
import { Session, sessionIdIn } from '../domain/session.ts';
import type { SessionClaim, SessionStanding } from '../index.ts';

export class Sessions {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  open(accountId: string): Session {
    const session = new Session(accountId);
    this.#em.persist(session);
    return session;
  }

  /** The session that issued a refresh token, whether or not the token is still valid. */
  async lockIssuerOf(token: string): Promise<Session | null> {
    const id = sessionIdIn(token);
    return id === undefined
      ? null
      : this.#em.findOne(Session, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
  }

  /** Nothing tells whose an unbound token is, so all of the account's go. The others can refresh. */
  async end(session: Session): Promise<void> {
    const { accountId, hasUnboundTokens } = session;
    if (hasUnboundTokens) {
      await this.#em.nativeUpdate(Session, { accountId }, { hasUnboundTokens: false });
    }
    this.#em.remove(session);
  }

  async endAllOf(accountId: string): Promise<void> {
    await this.#em.nativeDelete(Session, { accountId });
  }
}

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
