import { payload } from '#platform/graphql/payload.ts';
import { money } from '#platform/kernel/money.ts';
import { adjustStoreCredit } from './features/adjust-store-credit.ts';
import { refundOrder } from './features/refund-order.ts';
import { viewPayment } from './features/view-payment.ts';
import { listStoreCreditEntries, viewStoreCredit } from './features/view-store-credit.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { PaymentsScope } from './scope.ts';
import { readRefunds } from './storage/payment-reads.ts';

export const resolvers: Resolvers<PaymentsScope> = {
  Query: {
    storeCreditEntries: (_root, args, scope) => listStoreCreditEntries(scope, args),
  },
  Mutation: {
    refundOrder: (_root, { input }, scope) => payload('payment', refundOrder(scope, input)),
    grantStoreCredit: (_root, { input }, scope) =>
      payload('entry', adjustStoreCredit(scope, 'GRANTED', input)),
    revokeStoreCredit: (_root, { input }, scope) =>
      payload('entry', adjustStoreCredit(scope, 'REVOKED', input)),
  },
  Order: {
    payment: ({ id }, _args, scope) => viewPayment(scope, id),
  },
  Account: {
    storeCredit: ({ id }, _args, scope) => viewStoreCredit(scope, id),
  },
  Payment: {
    amount: ({ amount, currency }) => money(amount, currency),
    captured: ({ status, amount, currency }) =>
      money(status === 'CAPTURED' ? amount : 0n, currency),
    fromStoreCredit: ({ fromCredit, currency }) => money(fromCredit, currency),
    refunded: ({ refunded, currency }) => money(refunded, currency),
    refunds: ({ orderId }, _args, { load }) => load(readRefunds, orderId),
    clientSecret: ({ clientSecret, cancelRequested }) => (cancelRequested ? null : clientSecret),
    providerReference: ({ reference }) => reference,
  },
  Refund: {
    amount: ({ amount, currency }) => money(amount, currency),
    toStoreCredit: ({ destination }) => destination === 'store_credit',
  },
  StoreCreditEntry: {
    amount: ({ amount, currency }) => money(amount, currency),
    balance: ({ balanceAfter, currency }) => money(balanceAfter, currency),
  },
};
