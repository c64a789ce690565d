import { AccountDeleted } from '#modules/identity';
import { leasedListener, listener, on } from '#platform/messaging/listeners.ts';
import { watchPayment } from './features/check-payment.ts';
import { forgetCustomer } from './features/forget-customer.ts';
import { watchDisputes } from './features/reconcile-disputes.ts';
import { followRefunds } from './features/send-refunds.ts';
import { CheckDisputes, CheckPayment, SendRefunds } from './jobs.ts';

export const listeners = [
  listener('forget-customer', [on(AccountDeleted, forgetCustomer)]),
  leasedListener('watch-payment', [on(CheckPayment, watchPayment)]),
  leasedListener('send-refunds', [on(SendRefunds, followRefunds)]),
  leasedListener('watch-disputes', [on(CheckDisputes, watchDisputes)]),
];
