import { AccountDeleted } from '#modules/identity';
import { leasedListener, listener, on } from '#platform/messaging/listeners.ts';
import { watchPayment } from './features/check-payment.ts';
import { forgetCustomer } from './features/forget-customer.ts';
import { sendRefunds } from './features/send-refunds.ts';
import { CheckPayment, SendRefunds } from './jobs.ts';
import type { PaymentsScope } from './scope.ts';

export const listeners = [
  listener('forget-customer', [on(AccountDeleted, forgetCustomer)]),
  leasedListener('watch-payment', [on(CheckPayment, watchPayment)]),
  leasedListener('send-refunds', [
    on(SendRefunds, (scope: PaymentsScope, { orderId }) => sendRefunds(scope, orderId)),
  ]),
];
