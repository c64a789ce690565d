import { leasedListener, listener, on } from 'seamline';
import { AccountDeleted } from 'seamline/modules/identity';
import { watchPayment } from './features/check-payment.ts';
import { watchDisputes } from './features/reconcile-disputes.ts';
import { followRefunds } from './features/send-refunds.ts';
import { forgetCustomer } from './features/store-credit.ts';
import { CheckDisputes, CheckPayment, SendRefunds } from './jobs.ts';

export const listeners = [
  listener('forget-customer', [on(AccountDeleted, forgetCustomer)]),
  leasedListener('watch-payment', [on(CheckPayment, watchPayment)]),
  leasedListener('send-refunds', [on(SendRefunds, followRefunds)]),
  leasedListener('watch-disputes', [on(CheckDisputes, watchDisputes)]),
];
