import { requireAccount } from 'seamline';
import { z } from 'zod';
import type { Account } from '../domain/account.ts';
import { PASSWORD_PURPOSES } from '../domain/mail-link.ts';
import { givenPassword, hashPassword, newPassword } from '../passwords.ts';
import type { IdentityScope, IdentityWork } from '../scope.ts';
import { followLink, linkToken } from './follow-link.ts';
import { provePassword } from './prove-password.ts';
import { type Grant, grantAccess } from './sign-in.ts';

export const changePasswordInput = z.object({ currentPassword: givenPassword, newPassword });
export const resetPasswordInput = z.object({ token: linkToken, password: newPassword });

export async function changePassword(
  scope: IdentityScope,
  { currentPassword, newPassword }: z.output<typeof changePasswordInput>,
): Promise<Grant> {
  const id = requireAccount(scope.actor);
  const proof = await provePassword(scope, { id }, currentPassword, ['currentPassword']);
  return setPassword(scope, newPassword, ({ accounts }) => proof.lockAccount(accounts));
}

export function resetPassword(
  scope: IdentityScope,
  { token, password }: z.output<typeof resetPasswordInput>,
): Promise<Grant> {
  return setPassword(scope, password, (work) => followLink(work, token, PASSWORD_PURPOSES));
}

/** Someone else may have had the old password, so every session and link from before it ends. */
async function setPassword(
  { transact, services }: IdentityScope,
  password: string,
  lockAccount: (work: IdentityWork) => Promise<Account>,
): Promise<Grant> {
  const passwordHash = await hashPassword(password);

  const signedIn = await transact(async (work) => {
    const account = await lockAccount(work);
    account.passwordHash = passwordHash;

    await work.mailLinks.spendAll(account.id, PASSWORD_PURPOSES);
    await work.sessions.endAllOf(account.id);
    return { account, ...work.sessions.open(account.id).rotate(new Date()) };
  });
  return grantAccess(services, signedIn);
}
