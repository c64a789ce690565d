import { LockMode } from '@mikro-orm/postgresql';
import type { Transaction } from 'seamline';
import { Session, sessionIdIn } from '../domain/session.ts';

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
