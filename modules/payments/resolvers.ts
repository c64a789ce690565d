import { money, payload, withInput } from 'seamline';
import { dueOf } from './domain/payment.ts';
import { refundOrder, refundOrderInput } from './features/refund-order.ts';
import {
  dismissalInput,
  dismissPaymentStall,
  listStalledPayments,
  stalledPaymentsInput,
} from './features/stalls.ts';
import {
  adjustmentInput,
  adjustStoreCredit,
  creditEntriesInput,
  listStoreCreditEntries,
  viewStoreCredit,
} from './features/store-credit.ts';
import { failureReasonFor, viewPayment } from './features/view-payment.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { PaymentsScope } from './scope.ts';
import { readDisputes, readRefunds } from './storage/payment-reads.ts';

export const resolvers: Resolvers<PaymentsScope> = {
  Query: {
    storeCreditEntries: (_root, args, scope) =>
      withInput(creditEntriesInput, args, (parsed) => listStoreCreditEntries(scope, parsed)),
    stalledPayments: (_root, args, scope) =>
      withInput(stalledPaymentsInput, args, (parsed) => listStalledPayments(scope, parsed)),
  },
  Mutation: {
    refundOrder: (_root, { input }, scope) =>
      payload(
        'payment',
        withInput(refundOrderInput, input, (parsed) => refundOrder(scope, parsed)),
      ),
    dismissPaymentStall: (_root, { input }, scope) =>
      payload(
        'payment',
        withInput(dismissalInput, input, (parsed) => dismissPaymentStall(scope, parsed)),
      ),
    grantStoreCredit: (_root, { input }, scope) =>
      payload(
        'entry',
        withInput(adjustmentInput, input, (parsed) => adjustStoreCredit(scope, 'GRANTED', parsed)),
      ),
    revokeStoreCredit: (_root, { input }, scope) =>
      payload(
        'entry',
        withInput(adjustmentInput, input, (parsed) => adjustStoreCredit(scope, 'REVOKED', parsed)),
      ),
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
