import {
  type AccessRules,
  accountIdOf,
  type Actor,
  actsAsStaff,
  anyone,
  buyerOrOrderReader,
  isBuyer,
  requireStaff,
  staffOrKeyWith,
} from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { PaymentsScope } from './scope.ts';
import type { PaymentView } from './views.ts';

const cashiers = staffOrKeyWith('payments:write');

export const access: AccessRules<Resolvers<PaymentsScope>> = {
  Query: {
    // It depends on whose they are: see `requireAccessToCredit`.
    storeCreditEntries: anyone,
    stalledPayments: cashiers,
  },
  Mutation: {
    refundOrder: cashiers,
    dismissPaymentStall: cashiers,
    grantStoreCredit: cashiers,
    revokeStoreCredit: cashiers,
  },
  Order: {
    payment: buyerOrOrderReader,
  },
  Account: {
    storeCredit: (scope, { id }) => id === accountIdOf(scope.actor) || isCashier(scope),
  },
  Payment: {
    clientSecret: isPayer,
    redirectUrl: isPayer,
    providerReference: isCashier,
    providerError: isCashier,
    stalled: isCashier,
    disputes: isCashier,
  },
};

/** Store credit is open to its owner, and to those who may change it. */
export function requireAccessToCredit(actor: Actor, ownerId: string): void {
  if (ownerId !== accountIdOf(actor)) requireStaff(actor, 'payments:write');
}

function isCashier({ actor }: PaymentsScope): boolean {
  return actsAsStaff(actor, 'payments:write');
}

/** What completes a payment is for the buyer alone. Staff do not pay for a guest. */
function isPayer(scope: PaymentsScope, { orderId, customerId }: PaymentView): boolean {
  if (customerId === null && scope.actor.kind === 'staff') return false;
  return isBuyer(scope, orderId, customerId);
}
