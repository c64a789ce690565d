import { createHash, randomBytes } from 'node:crypto';

/** It tells an API key from an access token, and lets a secret scanner find one. */
const API_KEY_PREFIX = 'slk_';
const HINT_LENGTH = API_KEY_PREFIX.length + 6;

/** 256 random bits, safe in a URL and in a header. */
export function newOpaqueToken(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in place of a token. No guess can find 256 random bits, so a fast hash will do. */
export function hashOfToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

/** A new API key, and all that is kept of it: its hash, and its first characters to tell it by. */
export function newApiKey(): { secret: string; hash: string; hint: string } {
  const secret = API_KEY_PREFIX + newOpaqueToken();
  return { secret, hash: hashOfToken(secret), hint: secret.slice(0, HINT_LENGTH) };
}

export function isApiKey(token: string): boolean {
  return token.startsWith(API_KEY_PREFIX);
}
