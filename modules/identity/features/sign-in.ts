import { z } from 'zod';
import { Refusal } from '#platform/kernel/errors.ts';
import { email, parseInput } from '#platform/kernel/input.ts';
import type { IdentityErrorCode } from '../index.ts';
import { MAX_PASSWORD_LENGTH, passwordMatches } from '../passwords.ts';
import type { IdentityScope } from '../scope.ts';
import { readCredentials } from '../storage/account-reads.ts';
import { type Grant, grantAccess } from './grant-access.ts';

const signInInput = z.object({ email, password: z.string().max(MAX_PASSWORD_LENGTH) });

/** An unknown address and a wrong password get the same answer. */
export async function signIn(
  { db, transact, services }: IdentityScope,
  input: unknown,
): Promise<Grant> {
  const { email, password } = parseInput(signInInput, input);

  const known = await readCredentials(db, email);
  const matches = await passwordMatches(password, known?.passwordHash);
  if (!known || !matches) {
    throw new Refusal<IdentityErrorCode>(
      'INVALID_CREDENTIALS',
      'The email address or the password is wrong.',
    );
  }

  const signedIn = await transact(async ({ accounts, sessions }) => ({
    account: await accounts.get(known.id),
    refreshToken: sessions.open(known.id).rotate(new Date()),
  }));
  return grantAccess(services, signedIn);
}
