import { Rejection } from '../admission/rejection.ts';

/** The limits that no setting changes. Each is far above what real clients send. */
export const LIMITS = {
  /** Bytes in a request's body or a WebSocket message. */
  body: 1_048_576,
  /** Characters in a document. */
  length: 100_000,
  lines: 5000,
  tokens: 10_000,
  /** Brackets of any kind inside one another. */
  nesting: 50,
  /** Fields inside one another, with fragments spread. */
  depth: 20,
  aliases: 200,
  /** Fields and fragments, with fragments spread. */
  selections: 2000,
  /** The work of checking that repeated selections agree. */
  overlap: 50_000,
  /** List items in the variables, at any depth. */
  items: 50_000,
  /** Operations under way on one WebSocket. */
  operations: 100,
  /** Subscriptions that one key, account or address has open in one process. */
  subscriptions: 200,
  /** WebSockets that one address has open in one process. */
  sockets: 500,
} as const;

export type Limit = keyof typeof LIMITS | 'cost';

const WHAT_IS_COUNTED: Record<Limit, string> = {
  body: 'bytes',
  length: 'characters in a document',
  lines: 'lines in a document',
  tokens: 'tokens in a document',
  nesting: 'brackets in depth',
  depth: 'levels of fields',
  aliases: 'aliases in a document',
  selections: 'fields and fragments, with each fragment counted wherever it is spread',
  overlap: 'comparisons between selections that repeat',
  items: 'list items in the variables',
  operations: 'operations at once on one connection',
  subscriptions: 'open subscriptions for one caller',
  sockets: 'open WebSockets from one address',
  cost: 'objects in an answer. Ask for smaller pages or fewer nested lists',
};

export function limitExceeded(limit: Limit, max: number): Rejection {
  const message = `The request is past the ${limit} limit of ${max} ${WHAT_IS_COUNTED[limit]}.`;
  return new Rejection('LIMIT_EXCEEDED', message, { extensions: { limit, max } });
}

export function requireWithin(limit: Limit, amount: number, max: number): void {
  if (amount > max) throw limitExceeded(limit, max);
}

export function requireWithinFixed(limit: keyof typeof LIMITS, amount: number): void {
  requireWithin(limit, amount, LIMITS[limit]);
}
