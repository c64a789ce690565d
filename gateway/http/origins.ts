import type { IncomingHttpHeaders } from 'node:http';
import { z } from 'zod';
import { Rejection } from '../admission/rejection.ts';

const ANY_ORIGIN = '*';

export const allowedOrigin = z
  .string()
  .refine(
    (text) => text === ANY_ORIGIN || URL.parse(text)?.origin === text,
    'expected origins such as https://shop.example.com, with no path, or *',
  );

export function corsOriginOption(allowed: readonly string[]): string | string[] {
  return allowed.includes(ANY_ORIGIN) ? ANY_ORIGIN : [...allowed];
}

/**
 * A browser asks before it posts JSON to another origin, but not before a GET or a WebSocket. For
 * those, what it says about the page that sent the request is checked against the same list.
 */
export function requireAllowedPage(headers: IncomingHttpHeaders, allowed: readonly string[]): void {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site === 'same-origin' || site === 'none' || allowed.includes(ANY_ORIGIN)) return;

  const isAllowed =
    origin === undefined
      ? site === undefined
      : allowed.includes(origin) || URL.parse(origin)?.host === host;
  if (isAllowed) return;

  throw new Rejection(
    'CSRF_PREVENTED',
    'The request came from a page whose origin is not in SEAMLINE_CORS_ORIGINS.',
  );
}
