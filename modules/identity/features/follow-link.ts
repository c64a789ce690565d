import { z } from 'zod';
import type { Account } from '../domain/account.ts';
import { refusal } from '../domain/refusal.ts';
import { EmailVerified, type LinkPurpose } from '../index.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';

export const linkToken = z.string().trim().max(200);

/**
 * Spends a token, with the account's other links for the same purposes, and returns the account
 * locked. Whoever has a token reads the account's mail, so any link verifies the address.
 */
export async function followLink(
  { accounts, mailLinks, events }: IdentityWork,
  token: string,
  purposes: readonly LinkPurpose[],
): Promise<Account> {
  const id = await mailLinks.holderOf(token, purposes);
  const account = id === null ? null : await accounts.lock({ id });

  // Whoever held the lock before may have spent the token meanwhile.
  if (!account || (await mailLinks.holderOf(token, purposes)) === null) {
    throw refusal('INVALID_TOKEN', 'This link is wrong, used or expired. Ask for a new one.', [
      'token',
    ]);
  }

  await mailLinks.spendAll(account.id, purposes);
  account.emailVerified = true;
  announceVerification(events, account);
  return account;
}

export const verifyEmailInput = z.object({ token: linkToken });

/** Returns the address. It signs nobody in, since this link lives far longer than a reset link. */
export async function verifyEmail(
  { transact }: IdentityScope,
  { token }: z.output<typeof verifyEmailInput>,
): Promise<string> {
  const account = await transact((work) => followLink(work, token, ['verify_email']));
  return account.email;
}

const BATCH_SIZE = 500;

export function announceVerification(events: IdentityWork['events'], account: Account): void {
  if (account.verificationAnnounced) return;

  account.verificationAnnounced = true;
  events.record(EmailVerified.of({ accountId: account.id }));
}

/** For accounts that were verified by a version of the store that lacks the event. */
export async function announceMissedVerifications({ transact }: IdentityScope): Promise<void> {
  let announced: number;
  do {
    announced = await transact(async ({ accounts, events }) => {
      const missed = await accounts.lockVerifiedUnannounced(BATCH_SIZE);
      for (const account of missed) announceVerification(events, account);
      return missed.length;
    });
  } while (announced === BATCH_SIZE);
}
