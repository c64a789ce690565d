import { formatMoney, type Money, regionNameOf, times } from 'seamline';
import type { OrderStatus, OrderSummary } from 'seamline/modules/orders';
import { type Block, type Letter, paragraph, type Row } from '../letter.ts';

export type OrderLetter = (order: OrderSummary) => Letter;

type Lines = readonly { readonly variantId: string; readonly quantity: number }[];

export interface Parcel {
  readonly lines: Lines;
  readonly trackingNumber: string | null;
  readonly trackingUrl: string | null;
  readonly completesOrder: boolean;
}

export interface Refund {
  readonly amount: Money;
  readonly isStoreCredit: boolean;
}

/** The statuses that a buyer hears of. Dispatch has a letter for each parcel instead. */
export const STATUS_LETTERS: Partial<Record<OrderStatus, OrderLetter>> = {
  PAID: confirmation,
  REJECTED: (order) =>
    failure(order, order.rejection ?? 'An item or a coupon in it was no longer available.'),
  PAYMENT_FAILED: (order) => failure(order, 'The payment did not go through.'),
  CANCELLED: cancellation,
};

function confirmation(order: OrderSummary): Letter {
  const items = order.lines.map(({ name, quantity, unitPrice }): Row => [
    `${quantity} × ${name}`,
    formatMoney(times(unitPrice, quantity)),
  ]);

  return {
    kind: 'ORDER_CONFIRMED',
    subject: `Order ${order.number} is confirmed`,
    blocks: [
      paragraph('Thank you for your order. We will write again when it is on its way.'),
      { rows: items },
      { rows: totalsOf(order) },
      ...addressOf(order),
    ],
  };
}

function failure({ number }: OrderSummary, cause: string): Letter {
  return {
    kind: 'ORDER_FAILED',
    subject: `Order ${number} could not be completed`,
    blocks: [paragraph(`We could not complete your order. ${cause} You are welcome to try again.`)],
  };
}

function cancellation({ number }: OrderSummary): Letter {
  return {
    kind: 'ORDER_CANCELLED',
    subject: `Order ${number} is cancelled`,
    blocks: [paragraph('Your order is cancelled. Anything that you paid for it is refunded.')],
  };
}

export function slowPaymentLetter({ number, total }: OrderSummary): Letter {
  return {
    kind: 'ORDER_RECEIVED',
    subject: `Order ${number} waits for its payment`,
    blocks: [
      paragraph(
        `Thank you for your order. Your payment of ${formatMoney(total)} can take some days.`,
        'Your goods are set aside, and we will write again when it has arrived.',
      ),
    ],
  };
}

export function cancelledLinesLetter(order: OrderSummary, lines: Lines): Letter {
  return {
    kind: 'ORDER_LINES_CANCELLED',
    subject: `Part of order ${order.number} is cancelled`,
    blocks: [
      paragraph('We will not be sending you:', ...itemsOf(order, lines)),
      paragraph('Anything that you paid for these is refunded.'),
    ],
  };
}

export function dispatchLetter(order: OrderSummary, parcel: Parcel): Letter {
  const { lines, trackingNumber, trackingUrl, completesOrder } = parcel;

  return {
    kind: 'ORDER_DISPATCHED',
    subject: `${completesOrder ? 'Order' : 'Part of order'} ${order.number} is on its way`,
    blocks: [
      paragraph('We have sent you a parcel with:', ...itemsOf(order, lines)),
      ...(completesOrder ? [] : [paragraph('The rest of your order will follow.')]),
      ...(trackingNumber ? [paragraph(`Tracking number: ${trackingNumber}`)] : []),
      ...(trackingUrl ? [{ label: 'Track the parcel', url: trackingUrl }] : []),
      ...addressOf(order),
    ],
  };
}

export function refundLetter({ number }: OrderSummary, { amount, isStoreCredit }: Refund): Letter {
  const destination = isStoreCredit ? 'as store credit' : 'the way you paid';
  return {
    kind: 'ORDER_REFUNDED',
    subject: `A refund for order ${number}`,
    blocks: [paragraph(`We have refunded ${formatMoney(amount)} ${destination}.`)],
  };
}

function itemsOf(order: OrderSummary, lines: Lines): string[] {
  const names = new Map(order.lines.map(({ variantId, name }) => [variantId, name]));
  return lines.map(({ variantId, quantity }) => `${quantity} × ${names.get(variantId) ?? 'Item'}`);
}

function totalsOf({
  subtotal,
  discount,
  shipping,
  tax,
  total,
  pricesIncludeTax,
}: OrderSummary): Row[] {
  const rows: Row[] = [
    ['Subtotal', formatMoney(subtotal)],
    ['Shipping', formatMoney(shipping)],
  ];
  if (discount.minorUnits > 0n) rows.push(['Discount', `-${formatMoney(discount)}`]);
  if (tax.minorUnits > 0n) {
    rows.push([pricesIncludeTax ? 'Tax (included)' : 'Tax', formatMoney(tax)]);
  }
  return [...rows, ['Total', formatMoney(total)]];
}

function addressOf({ shippingAddress }: OrderSummary): Block[] {
  if (!shippingAddress) return [];

  const { name, street, city, postalCode, country } = shippingAddress;
  const town = [city, regionNameOf(shippingAddress), postalCode].filter(Boolean).join(' ');
  return [paragraph('It goes to:', name, street, town, country)];
}
