import { type Delivery, mailboxOf } from 'seamline';
import { ORDER_MAIL, UNPAID_ORDER_MAIL } from '../allowances.ts';
import { type Letter, render } from '../domain/letter.ts';
import { linkLetter } from '../domain/letters/link-letters.ts';
import type { OrderLetter } from '../domain/letters/order-letters.ts';
import { outOfStockLetter, type Shortage } from '../domain/letters/stock-letters.ts';
import type { Mail } from '../mail/post.ts';
import type { NotificationsScope } from '../scope.ts';
import { eraseMailAbout } from '../storage/kept-mail.ts';

/** Writes to whoever placed an order, unless their personal data has been erased. */
export async function mailBuyer(
  scope: NotificationsScope,
  orderId: string,
  write: OrderLetter,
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
    await send(scope, write(order), { id: messageId, to, accountId, orderNumber });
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

  const letter = linkLetter(link, scope.services.settings.storefrontUrl);
  await send(scope, letter, { id: messageId, to: link.email, accountId: link.accountId });
}

export async function alertBuyingTeam(
  scope: NotificationsScope,
  shortage: Shortage,
  { messageId }: Delivery,
): Promise<void> {
  const [[variant], [order]] = await Promise.all([
    scope.contracts.catalog.variants([shortage.variantId]),
    scope.contracts.orders.orders([shortage.orderId]),
  ]);

  const letter = outOfStockLetter(shortage, variant, order?.number);
  await send(scope, letter, { id: messageId, to: scope.services.settings.buyingTeam });
}

/** Tells the store itself of trouble with an order's money. */
export async function alertStore(
  scope: NotificationsScope,
  orderId: string,
  write: (orderNumber: string) => Letter,
  { messageId }: Delivery,
): Promise<void> {
  const [order] = await scope.contracts.orders.orders([orderId]);

  const letter = write(order?.number ?? orderId);
  await send(scope, letter, { id: messageId, to: scope.services.settings.sender });
}

function send(
  { services: { post, settings } }: NotificationsScope,
  letter: Letter,
  envelope: Pick<Mail, 'id' | 'to' | 'accountId' | 'orderNumber'>,
): Promise<void> {
  return post.send({ ...envelope, kind: letter.kind, ...render(letter, settings.storeName) });
}
