import { leasedListener, listener, on } from 'seamline';
import { AccountDeleted } from 'seamline/modules/identity';
import { OrderStatusChanged } from 'seamline/modules/orders';
import { earnPoints } from './features/earn-points.ts';
import type { LoyaltyScope } from './scope.ts';
import type { Ledger } from './storage/ledger.ts';

export const listeners = [
  // It asks other modules, so it is leased, and may run twice.
  leasedListener<LoyaltyScope>('earn-points', [
    on(OrderStatusChanged, async (scope, { orderId, status }) => {
      if (status === 'SHIPPED') await earnPoints(scope, orderId);
    }),
  ]),

  listener<Ledger>('erase-points', [
    on(AccountDeleted, (ledger, { accountId }) => ledger.erase(accountId)),
  ]),
];
