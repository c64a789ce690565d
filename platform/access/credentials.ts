import type { Actor } from '../kernel/actor.ts';

/** Who a request is from. */
export interface Caller {
  readonly actor: Actor;
  /** When the credentials run out, if they do. */
  readonly expiresAt?: Date;
  /** An API key's own rate limit. */
  readonly requestsPerMinute?: number;
}

/** Reads an `Authorization` header. Without one the caller is a guest; a bad one is `AccessDenied`. */
export type Authenticate = (
  authorization: string | undefined,
  correlationId: string,
) => Promise<Caller>;
