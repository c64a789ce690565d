import type { Delivery } from '#platform/messaging/listeners.ts';
import { type Letter, render } from '../domain/letter.ts';
import { type FailedRefund, failedRefundLetter } from '../domain/letters/failed-refund-letter.ts';
import { linkLetter } from '../domain/letters/link-letters.ts';
import type { OrderLetter } from '../domain/letters/order-letters.ts';
import { outOfStockLetter, type Shortage } from '../domain/letters/stock-letters.ts';
import type { Mail } from '../mail/post.ts';
import type { NotificationsScope } from '../scope.ts';

/** Writes to whoever placed an order, unless their personal data has been erased. */
export async function mailBuyer(
  scope: NotificationsScope,
  orderId: string,
  write: OrderLetter,
  { messageId }: Delivery,
): Promise<void> {
  const [order] = await scope.contracts.orders.orders([orderId]);
  if (!order?.email) return;

  await send(scope, write(order), { id: messageId, to: order.email, accountId: order.customerId });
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
  await send(scope, letter, {
    id: messageId,
    to: scope.services.settings.buyingTeam,
    accountId: null,
  });
}

export async function alertOfFailedRefund(
  scope: NotificationsScope,
  failure: FailedRefund,
  { messageId }: Delivery,
): Promise<void> {
  const [order] = await scope.contracts.orders.orders([failure.orderId]);

  const letter = failedRefundLetter(failure, order?.number);
  await send(scope, letter, { id: messageId, to: scope.services.settings.sender, accountId: null });
}

function send(
  { services: { post, settings } }: NotificationsScope,
  letter: Letter,
  envelope: Pick<Mail, 'id' | 'to' | 'accountId'>,
): Promise<void> {
  return post.send({ ...envelope, kind: letter.kind, ...render(letter, settings.storeName) });
}
