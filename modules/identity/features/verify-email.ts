import { parseInput } from 'seamline';
import { z } from 'zod';
import type { IdentityScope } from '../scope.ts';
import { followLink, linkToken } from './follow-link.ts';

const verifyInput = z.object({ token: linkToken });

/** Returns the address. It signs nobody in, since this link lives far longer than a reset link. */
export async function verifyEmail({ transact }: IdentityScope, input: unknown): Promise<string> {
  const { token } = parseInput(verifyInput, input);
  const account = await transact((work) => followLink(work, token, ['verify_email']));
  return account.email;
}
