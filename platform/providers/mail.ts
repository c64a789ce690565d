import type { Address } from '../kernel/address.ts';
import type { Money } from '../kernel/money.ts';
import type { Answer, ProviderCall } from './ask.ts';
import type { Html } from './html.ts';

export const MAIL_KINDS = [
  'ORDER_RECEIVED',
  'ORDER_CONFIRMED',
  'ORDER_FAILED',
  'ORDER_CANCELLED',
  'ORDER_LINES_CANCELLED',
  'ORDER_DISPATCHED',
  'ORDER_REFUNDED',
  'VERIFY_EMAIL',
  'RESET_PASSWORD',
  'INVITE_STAFF',
  'OUT_OF_STOCK',
  'REFUND_FAILED',
  'PAYMENT_DISPUTED',
  'DISPUTE_CLOSED',
  'PAYMENT_STALLED',
] as const;

/** By kind of mail, the function that writes it. */
export type MailTemplates = {
  readonly [Kind in (typeof MAIL_KINDS)[number]]?: (
    data: MailData[Kind] & { readonly storeName: string },
    call: ProviderCall,
  ) => Answer<WrittenMail>;
};

export interface WrittenMail {
  /** Line breaks in it become spaces. */
  readonly subject: string;
  readonly text: string;
  /** Made from `text` if it is left out. A string is sent as it is, so write it with `html`. */
  readonly html?: Html | string;
}

/** What each kind of mail is about. Every string is plain text, and buyers wrote some of them. */
export interface MailData {
  /** Its payment takes days. */
  ORDER_RECEIVED: { order: Order };
  ORDER_CONFIRMED: { order: Order };
  ORDER_FAILED: { order: Order; status: 'REJECTED' | 'PAYMENT_FAILED'; reason: string };
  ORDER_CANCELLED: { order: Order };
  ORDER_LINES_CANCELLED: { order: Order; lines: readonly Line[] };
  ORDER_DISPATCHED: {
    order: Order;
    lines: readonly Line[];
    trackingNumber: string | null;
    trackingUrl: string | null;
    completesOrder: boolean;
  };
  ORDER_REFUNDED: { order: Order; amount: Money; isStoreCredit: boolean };
  VERIFY_EMAIL: Link;
  RESET_PASSWORD: Link;
  INVITE_STAFF: Link;
  OUT_OF_STOCK: {
    orderNumber: string;
    variantId: string;
    item: string;
    sku: string | null;
    unitsMissing: number;
  };
  REFUND_FAILED: { orderNumber: string; amount: Money; reason: string };
  PAYMENT_DISPUTED: { orderNumber: string; amount: Money; reason: string };
  DISPUTE_CLOSED: { orderNumber: string; outcome: 'won' | 'lost' };
  PAYMENT_STALLED: { orderNumber: string; reason: string };
}

interface Order {
  readonly id: string;
  readonly number: string;
  readonly shippingAddress: Address | null;
  readonly lines: readonly (Line & { readonly unitPrice: Money })[];
  readonly subtotal: Money;
  readonly discount: Money;
  readonly shipping: Money;
  readonly tax: Money;
  readonly total: Money;
  readonly pricesIncludeTax: boolean;
}

interface Line {
  readonly variantId: string;
  readonly name: string;
  readonly quantity: number;
}

/** It names nobody: anyone can sign up with another's address, and would get to write to them. */
interface Link {
  readonly token: string;
  /** The storefront's page, with the token. Null if the store has not been told of a storefront. */
  readonly url: string | null;
  readonly lifetimeHours: number;
}
