import { money, payload } from 'seamline';
import { dueOf } from './domain/payment.ts';
import { adjustStoreCredit } from './features/adjust-store-credit.ts';
import { refundOrder } from './features/refund-order.ts';
import { dismissPaymentStall, listStalledPayments } from './features/stalls.ts';
import { failureReasonFor, viewPayment } from './features/view-payment.ts';
import { listStoreCreditEntries, viewStoreCredit } from './features/view-store-credit.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { PaymentsScope } from './scope.ts';
import { readDisputes, readRefunds } from './storage/payment-reads.ts';

export const resolvers: Resolvers<PaymentsScope> = {
  Query: {
    storeCreditEntries: (_root, args, scope) => listStoreCreditEntries(scope, args),
    stalledPayments: (_root, args, scope) => listStalledPayments(scope, args),
  },
  Mutation: {
    refundOrder: (_root, { input }, scope) => payload('payment', refundOrder(scope, input)),
    dismissPaymentStall: (_root, { input }, scope) =>
      payload('payment', dismissPaymentStall(scope, input)),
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
    captured: (payment) =>
      money(payment.status === 'CAPTURED' ? dueOf(payment) : 0n, payment.currency),
    fromStoreCredit: ({ fromCredit, currency }) => money(fromCredit, currency),
    refunded: ({ refunded, currency }) => money(refunded, currency),
    refunds: ({ orderId }, _args, { load }) => load(readRefunds, orderId),
    clientSecret: ({ clientSecret, cancelRequested }) => (cancelRequested ? null : clientSecret),
    redirectUrl: ({ redirectUrl, cancelRequested }) => (cancelRequested ? null : redirectUrl),
    providerReference: ({ reference }) => reference,
    disputes: ({ orderId }, _args, { load }) => load(readDisputes, orderId),
  },
  Dispute: {
    amount: ({ amount, currency }) => money(amount, currency),
    providerReference: ({ reference }) => reference,
  },
  Refund: {
    amount: ({ amount, currency }) => money(amount, currency),
    toStoreCredit: ({ destination }) => destination === 'store_credit',
    failureReason: (refund, _args, { actor }) => failureReasonFor(actor, refund),
  },
  StoreCreditEntry: {
    amount: ({ amount, currency }) => money(amount, currency),
    balance: ({ balanceAfter, currency }) => money(balanceAfter, currency),
  },
};
