import { LRUCache } from 'lru-cache';

export const JSON_TYPE = 'application/json; charset=utf-8';
const GRAPHQL_RESPONSE_TYPE = 'application/graphql-response+json; charset=utf-8';

const ANSWERED_AS: ReadonlyMap<string, string> = new Map([
  ['application/graphql-response+json', GRAPHQL_RESPONSE_TYPE],
  ['application/json', JSON_TYPE],
  ['application/*', JSON_TYPE],
  ['*/*', JSON_TYPE],
]);

export interface Accepted {
  /** The type for a single answer, if the client takes one. */
  readonly single: string | undefined;
  readonly stream: boolean;
}

/** A client sends the same header every time. */
const known = new LRUCache<string, Accepted>({ max: 100, memoMethod: negotiate });

export function acceptedBy(header: string | undefined): Accepted {
  return known.memo(header || '*/*');
}

function negotiate(header: string): Accepted {
  const wanted = header
    .toLowerCase()
    .split(',')
    .map((range) => ({
      type: range.split(';')[0]?.trim() ?? '',
      quality: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .sort((one, other) => other.quality - one.quality);

  return {
    single: wanted.map(({ type }) => ANSWERED_AS.get(type)).find((type) => type !== undefined),
    stream: wanted.some(({ type }) => type === 'text/event-stream'),
  };
}
