import { hashOfToken, newOpaqueToken, newUnguessableId } from 'seamline';

const IDLE_LIFETIME_MS = 30 * 24 * 60 * 60_000;

export interface SessionTicket {
  readonly sessionId: string;
  readonly refreshToken: string;
}

/** One sign-in. It has one valid refresh token at a time, of which it keeps only the hash. */
export class Session {
  readonly id = newUnguessableId();
  readonly accountId: string;
  tokenHash = '';
  expiresAt = new Date(0);
  /** Whether access tokens that name no session count as its own, as an earlier version's must. */
  hasUnboundTokens = false;

  constructor(accountId: string) {
    this.accountId = accountId;
  }

  /** Makes a new refresh token, which replaces the last one. */
  rotate(now: Date): SessionTicket {
    const token = `${this.id}.${newOpaqueToken()}`;
    this.tokenHash = hashOfToken(token);
    this.expiresAt = new Date(now.getTime() + IDLE_LIFETIME_MS);
    return { sessionId: this.id, refreshToken: token };
  }

  accepts(token: string, now: Date): boolean {
    return this.tokenHash === hashOfToken(token) && now < this.expiresAt;
  }
}

export function sessionIdIn(token: string): string | undefined {
  return /^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\./.exec(token)?.[1];
}
