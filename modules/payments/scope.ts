import type { Scope, UnitOfWork } from 'seamline';
import { identityContract } from 'seamline/modules/identity';
import type { PaymentsServices } from './services.ts';
import { Disputes } from './storage/disputes.ts';
import { Payments } from './storage/payments.ts';
import { Refunds } from './storage/refunds.ts';
import { Wallets } from './storage/wallets.ts';

export const requires = { identity: identityContract };

export interface PaymentsWork extends Pick<UnitOfWork, 'events' | 'jobs'> {
  readonly payments: Payments;
  readonly refunds: Refunds;
  readonly disputes: Disputes;
  readonly wallets: Wallets;
}

export type PaymentsScope = Scope<PaymentsWork, PaymentsServices, typeof requires>;

export function paymentsWork(unit: UnitOfWork): PaymentsWork {
  return {
    events: unit.events,
    jobs: unit.jobs,
    payments: new Payments(unit),
    refunds: new Refunds(unit),
    disputes: new Disputes(unit),
    wallets: new Wallets(unit),
  };
}
