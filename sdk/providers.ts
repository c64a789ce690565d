// Providers, as part of `seamline`.

export { askProvider, type ProviderCall } from '#platform/providers/ask.ts';
export { checkedPaymentCalls } from '#platform/providers/checked-payment.ts';
export { html } from '#platform/providers/html.ts';
export type { MailData, MailTemplates, WrittenMail } from '#platform/providers/mail.ts';
export {
  type AmountLimits,
  type Charge,
  type Checkout,
  type DisputeReport,
  type IncomingWebhook,
  LastingPaymentError,
  type Ledger,
  type PaymentNews,
  type PaymentOutcome,
  type PaymentProvider,
  type ProviderRefund,
  type RefundOrder,
  type RefundOutcome,
} from '#platform/providers/payment.ts';
export type { Parcel, ShippingProvider, ShippingRate } from '#platform/providers/shipping.ts';
export type { TaxableSale, Taxes, TaxProvider } from '#platform/providers/tax.ts';
