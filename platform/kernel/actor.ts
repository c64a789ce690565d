import { z } from 'zod';
import { AccessDenied } from './errors.ts';

/** What a partner's API key can be allowed to do. Staff can do all of it. */
export const PERMISSIONS = [
  'catalog:read',
  'catalog:write',
  'inventory:read',
  'inventory:write',
  'orders:read',
  'orders:write',
  'payments:write',
  'shipments:write',
] as const;

export type Permission = (typeof PERMISSIONS)[number];

export const actorSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('guest') }),
  z.object({ kind: z.enum(['customer', 'staff']), accountId: z.uuid() }),
  z.object({
    kind: z.literal('partner'),
    keyId: z.uuid(),
    client: z.string(),
    permissions: z.array(z.enum(PERMISSIONS)),
  }),
  z.object({ kind: z.literal('system') }),
]);

/** Who a call is made for. `system` is the store itself: background work and the command line. */
export type Actor = z.infer<typeof actorSchema>;

export const GUEST: Actor = { kind: 'guest' };
export const SYSTEM: Actor = { kind: 'system' };

export function accountIdOf(actor: Actor): string | null {
  return 'accountId' in actor ? actor.accountId : null;
}

/** True for staff and the store itself, and for a partner whose key has `permission`. */
export function actsAsStaff(actor: Actor, permission?: Permission): boolean {
  if (actor.kind === 'partner') {
    return permission !== undefined && actor.permissions.includes(permission);
  }
  return actor.kind === 'staff' || actor.kind === 'system';
}

export function requireStaff(actor: Actor, permission?: Permission): void {
  if (actsAsStaff(actor, permission)) return;

  if (actor.kind === 'guest') {
    throw new AccessDenied('UNAUTHENTICATED', 'Sign in as a member of staff to do this.');
  }
  if (actor.kind === 'partner' && permission) {
    throw new AccessDenied('FORBIDDEN', `This API key lacks the scope "${permission}".`);
  }
  throw new AccessDenied('FORBIDDEN', 'Only staff can do this.');
}

/** Returns the id of the signed-in account. */
export function requireAccount(actor: Actor): string {
  const accountId = accountIdOf(actor);
  if (accountId === null) throw new AccessDenied('UNAUTHENTICATED', 'Sign in to do this.');
  return accountId;
}

/**
 * What a module can tell from its own row about an order, whatever a router says: a customer's is
 * for that customer and staff. A guest's is left to the rule `buyerOrOrderReader`.
 */
export function maySeeOrderOf(actor: Actor, customerId: string | null): boolean {
  return (
    customerId === null || customerId === accountIdOf(actor) || actsAsStaff(actor, 'orders:read')
  );
}
