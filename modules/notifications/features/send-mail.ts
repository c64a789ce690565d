import { type DataOf, type Delivery, mailboxOf, type MailData } from 'seamline';
import type { OutOfStock } from 'seamline/modules/inventory';
import type { OrderStatusChanged, OrderSummary } from 'seamline/modules/orders';
import { ORDER_MAIL, UNPAID_ORDER_MAIL } from '../allowances.ts';
import type { MailKind } from '../domain/letter.ts';
import { linkMail } from '../domain/letters/link-letters.ts';
import type { Mail } from '../mail/post.ts';
import type { NotificationsScope } from '../scope.ts';
import { eraseMailAbout } from '../storage/kept-mail.ts';

type AlertKind = 'REFUND_FAILED' | 'PAYMENT_DISPUTED' | 'DISPUTE_CLOSED' | 'PAYMENT_STALLED';

const NOT_AVAILABLE = 'An item or a coupon in it was no longer available.';
const NOT_PAID = 'The payment did not go through.';

/** The statuses that a buyer hears of. Dispatch has a mail for each parcel instead. */
export async function mailStatus(
  scope: NotificationsScope,
  { orderId, status }: DataOf<typeof OrderStatusChanged>,
  delivery: Delivery,
): Promise<void> {
  if (status === 'PAID' || status === 'CANCELLED') {
    const kind = status === 'PAID' ? 'ORDER_CONFIRMED' : 'ORDER_CANCELLED';
    await mailBuyer(scope, orderId, kind, (order) => ({ order }), delivery);
  } else if (status === 'REJECTED' || status === 'PAYMENT_FAILED') {
    const failureOf = (order: OrderSummary): MailData['ORDER_FAILED'] => ({
      order,
      status,
      reason: status === 'REJECTED' ? (order.rejection ?? NOT_AVAILABLE) : NOT_PAID,
    });
    await mailBuyer(scope, orderId, 'ORDER_FAILED', failureOf, delivery);
  }
}

/** Gives some of an order's lines the names that they were sold under. */
export function namedLines(
  order: OrderSummary,
  lines: readonly { variantId: string; quantity: number }[],
): MailData['ORDER_DISPATCHED']['lines'] {
  const names = new Map(order.lines.map(({ variantId, name }) => [variantId, name]));
  return lines.map(({ variantId, quantity }) => ({
    variantId,
    quantity,
    name: names.get(variantId) ?? 'Item',
  }));
}

/** Writes to whoever placed an order, unless their personal data has been erased. */
export async function mailBuyer<Kind extends MailKind>(
  scope: NotificationsScope,
  orderId: string,
  kind: Kind,
  dataOf: (order: OrderSummary) => MailData[Kind],
  { messageId }: Delivery,
): Promise<void> {
  const [order] = await scope.contracts.orders.orders([orderId]);
  if (!order?.email) return;

  const allowance = order.wasPaid ? ORDER_MAIL : UNPAID_ORDER_MAIL;
  const mailbox = { subject: mailboxOf(order.email) };
  if (!(await scope.allowances.tryUse(allowance, mailbox))) {
    if (order.wasPaid) throw new Error(`The mail waits: it is past the ${allowance.name} limit.`);
    scope.log.info({ orderId, limit: allowance.name }, 'A mail was dropped, past its limit');
    return;
  }

  const { email: to, customerId: accountId, number: orderNumber } = order;
  try {
    await send(scope, kind, dataOf(order), { id: messageId, to, accountId, orderNumber });
  } catch (error) {
    await scope.allowances.giveBack(allowance, mailbox);
    throw error;
  }
}

export async function eraseMailToBuyer(
  { contracts, db }: NotificationsScope,
  orderId: string,
): Promise<void> {
  const [order] = await contracts.orders.orders([orderId]);
  if (order) await eraseMailAbout(db, order.number);
}

/** A link that has been used or has expired meanwhile is not worth a mail. */
export async function mailLink(
  scope: NotificationsScope,
  linkId: string,
  { messageId }: Delivery,
): Promise<void> {
  const [link] = await scope.contracts.identity.mailLinks([linkId]);
  if (!link) return;

  const { kind, data } = linkMail(link, scope.services.settings.storefrontUrl);
  await send(scope, kind, data, { id: messageId, to: link.email, accountId: link.accountId });
}

export async function alertBuyingTeam(
  scope: NotificationsScope,
  { variantId, orderId, quantity }: DataOf<typeof OutOfStock>,
  { messageId }: Delivery,
): Promise<void> {
  const [[variant], [order]] = await Promise.all([
    scope.contracts.catalog.variants([variantId]),
    scope.contracts.orders.orders([orderId]),
  ]);

  const shortage = {
    orderNumber: order?.number ?? orderId,
    variantId,
    item: variant ? `${variant.productName} (${variant.name})` : variantId,
    sku: variant?.sku ?? null,
    unitsMissing: quantity,
  };
  await send(scope, 'OUT_OF_STOCK', shortage, {
    id: messageId,
    to: scope.services.settings.buyingTeam,
  });
}

/** Tells the store itself of trouble with an order's money. */
export async function alertStore<Kind extends AlertKind>(
  scope: NotificationsScope,
  orderId: string,
  kind: Kind,
  details: Omit<MailData[Kind], 'orderNumber'>,
  { messageId }: Delivery,
): Promise<void> {
  const [order] = await scope.contracts.orders.orders([orderId]);

  const data = { ...details, orderNumber: order?.number ?? orderId } as MailData[Kind];
  await send(scope, kind, data, { id: messageId, to: scope.services.settings.sender });
}

async function send<Kind extends MailKind>(
  { services: { post, write } }: NotificationsScope,
  kind: Kind,
  data: MailData[Kind],
  envelope: Pick<Mail, 'id' | 'to' | 'accountId' | 'orderNumber'>,
): Promise<void> {
  await post.send({ ...envelope, kind, ...(await write(kind, data)) });
}
