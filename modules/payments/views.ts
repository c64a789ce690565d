import type { PaymentRecord } from './domain/payment.ts';
import type { Refund } from './domain/refund.ts';
import type { CreditEntry } from './domain/wallet.ts';

export type PaymentView = PaymentRecord;
export type RefundView = Readonly<Refund>;
export type StoreCreditEntryView = CreditEntry;

export interface OrderView {
  id: string;
}

export interface AccountView {
  id: string;
}
