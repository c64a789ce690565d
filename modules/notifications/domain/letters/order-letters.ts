import { formatMoney, type MailData, regionNameOf, times } from 'seamline';
import { type Block, type Letter, paragraph, type Row } from '../letter.ts';

type Order = MailData['ORDER_CONFIRMED']['order'];
type Lines = MailData['ORDER_DISPATCHED']['lines'];

export function confirmationLetter({ order }: MailData['ORDER_CONFIRMED']): Letter {
  const items = order.lines.map(({ name, quantity, unitPrice }): Row => [
    `${quantity} × ${name}`,
    formatMoney(times(unitPrice, quantity)),
  ]);

  return {
    subject: `Order ${order.number} is confirmed`,
    blocks: [
      paragraph('Thank you for your order. We will write again when it is on its way.'),
      { rows: items },
      { rows: totalsOf(order) },
      ...addressOf(order),
    ],
  };
}

export function failureLetter({ order: { number }, reason }: MailData['ORDER_FAILED']): Letter {
  return {
    subject: `Order ${number} could not be completed`,
    blocks: [
      paragraph(`We could not complete your order. ${reason} You are welcome to try again.`),
    ],
  };
}

export function cancellationLetter({ order: { number } }: MailData['ORDER_CANCELLED']): Letter {
  return {
    subject: `Order ${number} is cancelled`,
    blocks: [paragraph('Your order is cancelled. Anything that you paid for it is refunded.')],
  };
}

export function slowPaymentLetter({
  order: { number, total },
}: MailData['ORDER_RECEIVED']): Letter {
  return {
    subject: `Order ${number} waits for its payment`,
    blocks: [
      paragraph(
        `Thank you for your order. Your payment of ${formatMoney(total)} can take some days.`,
        'Your goods are set aside, and we will write again when it has arrived.',
      ),
    ],
  };
}

export function cancelledLinesLetter({ order, lines }: MailData['ORDER_LINES_CANCELLED']): Letter {
  return {
    subject: `Part of order ${order.number} is cancelled`,
    blocks: [
      paragraph('We will not be sending you:', ...itemsOf(lines)),
      paragraph('Anything that you paid for these is refunded.'),
    ],
  };
}

export function dispatchLetter(parcel: MailData['ORDER_DISPATCHED']): Letter {
  const { order, lines, trackingNumber, trackingUrl, completesOrder } = parcel;

  return {
    subject: `${completesOrder ? 'Order' : 'Part of order'} ${order.number} is on its way`,
    blocks: [
      paragraph('We have sent you a parcel with:', ...itemsOf(lines)),
      ...(completesOrder ? [] : [paragraph('The rest of your order will follow.')]),
      ...(trackingNumber ? [paragraph(`Tracking number: ${trackingNumber}`)] : []),
      ...(trackingUrl ? [{ label: 'Track the parcel', url: trackingUrl }] : []),
      ...addressOf(order),
    ],
  };
}

export function refundLetter({
  order: { number },
  amount,
  isStoreCredit,
}: MailData['ORDER_REFUNDED']): Letter {
  const destination = isStoreCredit ? 'as store credit' : 'the way you paid';
  return {
    subject: `A refund for order ${number}`,
    blocks: [paragraph(`We have refunded ${formatMoney(amount)} ${destination}.`)],
  };
}

function itemsOf(lines: Lines): string[] {
  return lines.map(({ name, quantity }) => `${quantity} × ${name}`);
}

function totalsOf({ subtotal, discount, shipping, tax, total, pricesIncludeTax }: Order): Row[] {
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

function addressOf({ shippingAddress }: Order): Block[] {
  if (!shippingAddress) return [];

  const { name, street, city, postalCode, country } = shippingAddress;
  const town = [city, regionNameOf(shippingAddress), postalCode].filter(Boolean).join(' ');
  return [paragraph('It goes to:', name, street, town, country)];
}
