import { hashOfToken, HOUR_MS } from 'seamline';
import type { LinkPurpose } from '../index.ts';
import type { Account } from './account.ts';
import type { LinkSigner } from './link-signer.ts';

/** For one address and one purpose, so that nobody can use the store to flood a mailbox. */
export const MAX_LINKS_AN_HOUR = 3;

export const LIFETIME_HOURS: Readonly<Record<LinkPurpose, number>> = {
  reset_password: 1,
  verify_email: 24,
  invite_staff: 72,
};

export const PASSWORD_PURPOSES: readonly LinkPurpose[] = ['reset_password', 'invite_staff'];

export const ALL_PURPOSES: readonly LinkPurpose[] = [...PASSWORD_PURPOSES, 'verify_email'];

export interface LinkRequest {
  readonly id: string;
  readonly account: Account;
  readonly purpose: LinkPurpose;
}

/** A link that is mailed to an account, and works once. It keeps only the hash of its token. */
export class MailLink {
  readonly id: string;
  /** Null once the account is deleted. */
  readonly accountId: string | null;
  readonly mailboxHash: string;
  readonly purpose: LinkPurpose;
  readonly tokenHash: string;
  readonly createdAt: Date;
  readonly expiresAt: Date;
  spent = false;

  constructor({ id, account, purpose }: LinkRequest, signer: LinkSigner, now: Date) {
    this.id = id;
    this.accountId = account.id;
    this.mailboxHash = signer.mailboxHashOf(account.email);
    this.purpose = purpose;
    this.tokenHash = hashOfToken(signer.tokenFor(id));
    this.createdAt = now;
    this.expiresAt = new Date(now.getTime() + LIFETIME_HOURS[purpose] * HOUR_MS);
  }
}
