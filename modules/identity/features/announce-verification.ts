import type { Account } from '../domain/account.ts';
import { EmailVerified } from '../index.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';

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
