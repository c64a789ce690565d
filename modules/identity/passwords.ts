import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';

const MAX_PASSWORD_LENGTH = 256;

export const givenPassword = z
  .string()
  .max(MAX_PASSWORD_LENGTH, `expected at most ${MAX_PASSWORD_LENGTH} characters`);

export const newPassword = givenPassword.min(8, 'expected at least 8 characters');

/** The library's algorithm is argon2id. Keyboards differ in how they compose accents, hence NFKC. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(
  password: string,
  passwordHash?: string | null,
): Promise<boolean> {
  if (passwordHash != null) return verify(passwordHash, password.normalize('NFKC'));

  await hashPassword(password);
  return false;
}
