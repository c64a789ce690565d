import { z } from 'zod';
import { email, parseInput, text } from '#platform/kernel/input.ts';
import { Account } from '../domain/account.ts';
import { AccountCreated } from '../index.ts';
import { hashPassword, newPassword } from '../passwords.ts';
import type { IdentityScope } from '../scope.ts';
import { type Grant, grantAccess } from './grant-access.ts';

const signUpInput = z.object({ email, password: newPassword, name: text(200) });

/** Opens a customer's account, and signs it in. */
export async function signUp(
  { transact, services }: IdentityScope,
  input: unknown,
): Promise<Grant> {
  const { password, ...details } = parseInput(signUpInput, input);
  const account = new Account({
    ...details,
    role: 'customer',
    passwordHash: await hashPassword(password),
  });

  const refreshToken = await transact(async ({ accounts, sessions, events }) => {
    await accounts.add(account);
    events.record(AccountCreated.of({ accountId: account.id, role: account.role }));
    return sessions.open(account.id).rotate(new Date());
  });
  return grantAccess(services, { account, refreshToken });
}
