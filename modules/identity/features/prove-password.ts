import type { Queries } from '#platform/database/sql.ts';
import type { FieldPath } from '#platform/kernel/errors.ts';
import type { Account } from '../domain/account.ts';
import { refusal } from '../domain/refusal.ts';
import { passwordMatches } from '../passwords.ts';
import { readCredentials } from '../storage/account-reads.ts';
import type { Accounts } from '../storage/accounts.ts';

export interface PasswordProof {
  /** Locks the account, and refuses if its password has changed since the proof. */
  lockAccount(accounts: Accounts): Promise<Account>;
}

/**
 * Checks a password outside any transaction, since hashing is slow. An unknown account and a wrong
 * password get the same refusal, which names `field` if there is one.
 */
export async function provePassword(
  db: Queries,
  whose: { id: string } | { email: string },
  password: string,
  field?: FieldPath,
): Promise<PasswordProof> {
  const problem = field ? 'The password is wrong.' : 'The email address or the password is wrong.';

  const known = await readCredentials(db, whose);
  const matches = await passwordMatches(password, known?.passwordHash);
  if (!known || !matches) throw refusal('INVALID_CREDENTIALS', problem, field);

  return {
    async lockAccount(accounts) {
      const account = await accounts.lock({ id: known.id });
      if (account?.passwordHash === known.passwordHash) return account;
      throw refusal('INVALID_CREDENTIALS', problem, field);
    },
  };
}
