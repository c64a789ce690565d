import type { OrderReference } from 'seamline';
import type { Dispute } from './domain/dispute.ts';
import type { PaymentRecord } from './domain/payment.ts';
import type { Refund } from './domain/refund.ts';
import type { CreditEntry } from './domain/wallet.ts';

export type PaymentView = PaymentRecord;
export type RefundView = Readonly<Refund>;
export type DisputeView = Readonly<Omit<Dispute, 'follow'>>;
export type StoreCreditEntryView = CreditEntry;

export type OrderView = OrderReference;

export interface AccountView {
  id: string;
}
