import type { FieldPath, Refusal } from './errors.ts';

/**
 * A rate limit on something that can be abused, which a module declares and the platform counts for
 * each use. Its figures are defaults for the setting `SEAMLINE_RATE_LIMIT_<NAME>`, and for the same
 * with `_WITH_KEY` or `_IN_REQUEST` at its end.
 */
export interface Allowance {
  /** Lower-case words joined by hyphens, and unique in the store. */
  readonly name: string;
  /** What is counted, as a refusal says it: "wrong coupon codes". */
  readonly counts: string;
  /**
   * Who has one each.
   * - `caller`: an API key, else an account, else a client address. Staff are not counted.
   * - `origin`: an API key, else a client address, since accounts cost nothing to make. Nor here.
   * - `address`: as `origin`, and staff are counted too.
   * - `subject`: whatever the use case names, such as a mailbox. It needs no client.
   */
  readonly per: 'caller' | 'origin' | 'address' | 'subject';
  readonly max: number;
  /** A window starts with its first use. Without one, it caps a level that the module counts. */
  readonly windowMs?: number;
  /** In the place of `max` for an API key, behind which a whole storefront may stand. */
  readonly maxWithKey?: number;
  /** However many aliases a request has. */
  readonly maxInRequest?: number;
  /**
   * Mutations that use it by being asked for, each with a count of its own. They are counted before
   * anything runs, and a request that is past the limit is refused as a whole.
   */
  readonly mutations?: readonly string[];
}

export interface Use {
  /** Whose use it is, for an allowance per `subject`. Only a keyed hash of it is kept. */
  readonly subject?: string;
  /** The input that a refusal names. */
  readonly field?: FieldPath;
}

/** A module's allowances as one call uses them. Counting may reach Redis: keep it out of transactions. */
export interface Allowances {
  /** Counts one use, or refuses it with `RATE_LIMITED`. */
  use(allowance: Allowance, use?: Use): Promise<void>;
  /** Like `use`, for work that has nobody to refuse. False if the allowance is spent. */
  tryUse(allowance: Allowance, use?: Use): Promise<boolean>;
  /** Undoes a use that proved harmless. Counting first keeps guesses in parallel within the limit. */
  giveBack(allowance: Allowance, use?: Use): Promise<void>;

  /** A stable and opaque name to keep beside what a module counts itself. Null for the uncounted. */
  readonly caller: string | null;
  /** Likewise, for the API key or else the client address. */
  readonly origin: string | null;
  /** The refusal for an `amount`, counted by the module, if it is past the limit. It does no I/O. */
  refusalPast(
    allowance: Allowance,
    amount: number,
    refusal?: { readonly field?: FieldPath; readonly retryAt?: Date },
  ): Refusal | undefined;
}

export function defineAllowance(allowance: Allowance): Allowance {
  const { name, per, windowMs, mutations } = allowance;

  if (!/^[a-z]+(-[a-z]+)*$/.test(name)) {
    throw new Error(`Expected lower-case words and hyphens to name an allowance, not "${name}".`);
  }
  if (mutations && (per === 'subject' || windowMs === undefined)) {
    throw new Error(`The allowance ${name} is on mutations, so it needs a window and no subject.`);
  }
  return allowance;
}
