// `orders` alone knows who has bought an order: its customer, whoever shows its secret, or the
// account that claimed it. Another module's field of `Order` requires its word, `callerIsBuyer`.
import { type Actor, accountIdOf, actsAsStaff } from '../kernel/actor.ts';
import { isRaised } from './rules.ts';

interface Caller {
  readonly actor: Actor;
}

export interface OrderReference {
  readonly id: string;
  /** Null if `orders` keeps the order from the caller. */
  readonly callerIsBuyer?: boolean | null;
}

/** By scope, so what a caller has shown holds for one module and one call. */
const provenOrders = new WeakMap<Caller, Set<string>>();

export function noteBuyer(scope: Caller, orderId: string): void {
  provenOrders.set(scope, (provenOrders.get(scope) ?? new Set<string>()).add(orderId));
}

/** `ownerId` is the account that the module holds the order for, if it knows of one. */
export function isBuyer(scope: Caller, orderId: string, ownerId: string | null): boolean {
  if (ownerId !== null && ownerId === accountIdOf(scope.actor)) return true;
  return provenOrders.get(scope)?.has(orderId) ?? false;
}

/** The rule for a field that a module adds to `Order`. */
export function buyerOrOrderReader(scope: Caller, { id, callerIsBuyer }: OrderReference): boolean {
  const boughtIt =
    callerIsBuyer === undefined
      ? findsOnlyOwnOrders(scope.actor)
      : isRaised(callerIsBuyer, 'orders');
  if (boughtIt) noteBuyer(scope, id);
  return boughtIt || actsAsStaff(scope.actor, 'orders:read');
}

/** A router whose supergraph is older than `callerIsBuyer` does not send it. */
function findsOnlyOwnOrders(actor: Actor): boolean {
  const waysToOthers = ['orders:read', 'orders:write', 'shipments:write'] as const;
  return !waysToOthers.some((permission) => actsAsStaff(actor, permission));
}
