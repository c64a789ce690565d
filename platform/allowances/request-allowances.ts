import type { RequestContext } from '../context/request-context.ts';
import { actsAsStaff } from '../kernel/actor.ts';
import type { Allowance, Allowances, Use } from '../kernel/allowance.ts';
import type { FieldPath, Refusal } from '../kernel/errors.ts';
import type { Count, Counter } from './counter.ts';
import { allowanceSpent, type Holder, tooManyInRequest } from './refusal.ts';
import type { Maxima } from './settings.ts';

/** What all requests share. */
interface Ledger {
  readonly isEnabled: boolean;
  readonly counter: Counter;
  maximaOf(allowance: Allowance): Maxima;
  pseudonymOf(identity: string): string;
}

/** Whose allowance a use comes out of. */
interface Owner {
  readonly holder: Holder;
  /** Undefined for a client whose address is unknown. It is held to the limits of one request. */
  readonly id: string | undefined;
}

interface Charge extends Use {
  readonly uses: number;
  readonly mutation?: string;
}

/** The allowances as one request uses them. */
export class RequestAllowances implements Allowances {
  readonly #ledger: Ledger;
  readonly #requestContext: RequestContext;

  constructor(ledger: Ledger, requestContext: RequestContext) {
    this.#ledger = ledger;
    this.#requestContext = requestContext;
  }

  get caller(): string | null {
    return this.#nameOf(this.#ownerBy('caller'));
  }

  get origin(): string | null {
    return this.#nameOf(this.#ownerBy('origin'));
  }

  async use(allowance: Allowance, use: Use = {}): Promise<void> {
    const refusal = await this.#charge(allowance, { ...use, uses: 1 });
    if (refusal) throw refusal;
  }

  async tryUse(allowance: Allowance, use: Use = {}): Promise<boolean> {
    return (await this.#charge(allowance, { ...use, uses: 1 })) === undefined;
  }

  async giveBack(allowance: Allowance, use: Use = {}): Promise<void> {
    const owner = this.#ownerOf(allowance, use);
    if (!owner) return;

    this.#countInRequest(allowance, -1);
    await this.#countInWindow(allowance, owner, { uses: -1 });
  }

  async useForMutation(allowance: Allowance, mutation: string, uses: number): Promise<void> {
    const refusal = await this.#charge(allowance, { uses, mutation });
    if (refusal) throw refusal;
  }

  refusalPast(
    allowance: Allowance,
    amount: number,
    { field, retryAt }: { field?: FieldPath; retryAt?: Date } = {},
  ): Refusal | undefined {
    const owner = this.#ownerOf(allowance, { subject: '' });
    if (!owner) return undefined;

    const max = this.#maxFor(allowance, owner);
    if (amount <= max) return undefined;

    const waitMs = retryAt ? retryAt.getTime() - Date.now() : allowance.windowMs;
    return allowanceSpent(allowance, { max, holder: owner.holder, waitMs, field });
  }

  async #charge(allowance: Allowance, charge: Charge): Promise<Refusal | undefined> {
    const { uses, field, mutation } = charge;
    const owner = this.#ownerOf(allowance, charge);
    if (!owner) return undefined;

    const { inRequest } = this.#ledger.maximaOf(allowance);
    if (this.#countInRequest(allowance, uses) > inRequest) {
      this.#countInRequest(allowance, -uses);
      return tooManyInRequest(allowance, inRequest, field);
    }

    const max = this.#maxFor(allowance, owner);
    const count = await this.#countInWindow(allowance, owner, charge);
    if (!count || count.uses <= max) return undefined;

    // A use case goes no further, so its use is taken back. Asking for a mutation is the use itself.
    if (mutation === undefined) await this.giveBack(allowance, charge);
    const waitMs = count.remainingMs;
    return allowanceSpent(allowance, { max, holder: owner.holder, waitMs, field });
  }

  #countInRequest(allowance: Allowance, uses: number): number {
    const isLimited = this.#ledger.maximaOf(allowance).inRequest !== Infinity;
    return (
      (isLimited ? this.#requestContext.client?.addUses(allowance.name, uses) : undefined) ?? 0
    );
  }

  async #countInWindow(
    { name, windowMs }: Allowance,
    owner: Owner,
    { uses, mutation }: Charge,
  ): Promise<Count | undefined> {
    const pseudonym = this.#nameOf(owner);
    if (pseudonym === null || windowMs === undefined) return undefined;

    const key = mutation === undefined ? name : `${name}:${mutation}`;
    return this.#ledger.counter.add(`${key}:${pseudonym}`, uses, windowMs);
  }

  #maxFor(allowance: Allowance, { holder }: Owner): number {
    const { max, withKey } = this.#ledger.maximaOf(allowance);
    return holder === 'key' ? withKey : max;
  }

  #nameOf(owner: Owner | undefined): string | null {
    return owner?.id === undefined ? null : this.#ledger.pseudonymOf(`${owner.holder} ${owner.id}`);
  }

  /** Mistakes in a module show whether or not limits are on. */
  #ownerOf(allowance: Allowance, { subject }: Use): Owner | undefined {
    this.#ledger.maximaOf(allowance);
    if (allowance.per === 'subject' && subject === undefined) {
      throw new Error(`Expected a subject for each use of the allowance ${allowance.name}.`);
    }
    return this.#ownerBy(allowance.per, subject);
  }

  /** Undefined for those who are not counted. */
  #ownerBy(per: Allowance['per'], subject?: string): Owner | undefined {
    const { actor, client } = this.#requestContext;
    if (!this.#ledger.isEnabled) return undefined;
    if (per === 'subject') return { holder: 'subject', id: subject };
    if (actor.kind === 'partner') return { holder: 'key', id: actor.keyId };
    if (per === 'address') return client && { holder: 'address', id: client.address };

    if (actsAsStaff(actor)) return undefined;
    if (actor.kind === 'customer' && per === 'caller') {
      return { holder: 'account', id: actor.accountId };
    }
    return { holder: 'address', id: client?.address };
  }
}
