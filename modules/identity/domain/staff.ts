import type { Account } from './account.ts';
import { refusal } from './refusal.ts';

/**
 * Makes a customer staff, with no password. Anyone can sign up with another's address, and a
 * verified one shows only that its owner followed a link, not that they chose the password.
 */
export function promote(account: Account): void {
  if (account.passwordHash !== null && !account.emailVerified) {
    throw refusal(
      'EMAIL_NOT_VERIFIED',
      'This address has an account that has not verified it. It must do so first.',
      ['email'],
    );
  }
  account.role = 'staff';
  account.passwordHash = null;
}

/** The store must keep someone who can sign in, which an invitation not yet taken up does not give. */
export function requireAnotherToStay(staff: readonly Account[], leaver: Account): void {
  if (leaver.role !== 'staff') return;
  if (staff.some((member) => member.id !== leaver.id && member.passwordHash !== null)) return;

  throw refusal(
    'LAST_STAFF',
    'This is the last member of staff who can sign in. Add another first.',
  );
}
