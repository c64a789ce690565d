import type { FieldPath } from 'seamline';
import { LAST_PASSWORD_TRIES, WRONG_PASSWORDS } from '../allowances.ts';
import type { Account } from '../domain/account.ts';
import { refusal } from '../domain/refusal.ts';
import { passwordMatches } from '../passwords.ts';
import type { IdentityScope } from '../scope.ts';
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
  scope: IdentityScope,
  whose: { id: string } | { email: string },
  password: string,
  field?: FieldPath,
): Promise<PasswordProof> {
  const problem = field ? 'The password is wrong.' : 'The email address or the password is wrong.';

  const giveBack = await countGuess(scope, 'id' in whose ? whose.id : whose.email, field);
  const known = await readCredentials(scope.db, whose);
  const matches = await passwordMatches(password, known?.passwordHash);
  if (!known || !matches) throw refusal('INVALID_CREDENTIALS', problem, field);
  await giveBack();

  return {
    async lockAccount(accounts) {
      const account = await accounts.lock({ id: known.id });
      if (account?.passwordHash === known.passwordHash) return account;
      throw refusal('INVALID_CREDENTIALS', problem, field);
    },
  };
}

/** Counts a password as wrong until it proves right. Returns the function that takes the count back. */
async function countGuess(
  { actor, allowances }: IdentityScope,
  account: string,
  field: FieldPath = ['password'],
): Promise<() => Promise<void>> {
  const anywhere = { subject: account };
  if (await allowances.tryUse(WRONG_PASSWORDS, anywhere)) {
    return () => allowances.giveBack(WRONG_PASSWORDS, anywhere);
  }

  // Behind a key or an unknown address, the owner cannot be told from whoever is guessing.
  const { origin } = allowances;
  if (origin === null || actor.kind === 'partner') return () => Promise.resolve();

  const fromHere = { subject: `${account} ${origin}`, field };
  await allowances.use(LAST_PASSWORD_TRIES, fromHere);
  return () => allowances.giveBack(LAST_PASSWORD_TRIES, fromHere);
}
