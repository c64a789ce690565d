import { z } from 'zod';
import type { Account } from '../domain/account.ts';
import { refusal } from '../domain/refusal.ts';
import type { LinkPurpose } from '../index.ts';
import type { IdentityWork } from '../scope.ts';
import { announceVerification } from './announce-verification.ts';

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
