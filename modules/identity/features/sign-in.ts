import { email, parseInput } from 'seamline';
import { z } from 'zod';
import { givenPassword } from '../passwords.ts';
import type { IdentityScope } from '../scope.ts';
import { type Grant, grantAccess } from './grant-access.ts';
import { provePassword } from './prove-password.ts';

const signInInput = z.object({ email, password: givenPassword });

export async function signIn(scope: IdentityScope, input: unknown): Promise<Grant> {
  const { email, password } = parseInput(signInInput, input);
  const proof = await provePassword(scope, { email }, password);

  const signedIn = await scope.transact(async ({ accounts, sessions }) => {
    const account = await proof.lockAccount(accounts);
    return { account, ...sessions.open(account.id).rotate(new Date()) };
  });
  return grantAccess(scope.services, signedIn);
}
