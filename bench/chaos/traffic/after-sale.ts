import type { Dice } from '../dice.ts';
import { keepTrying } from '../patience.ts';
import type { Caller } from './caller.ts';
import type { Purchase } from './purchase.ts';
import { usd } from './shop.ts';

const SEQUELS = {
  nothing: 46,
  cancelAtOnce: 8,
  cancel: 6,
  cancelWhileDispatching: 5,
  refund: 8,
  dispatch: 10,
  dispatchInParts: 4,
  cancelTheRest: 4,
  takeBack: 9,
};

const VOID = ['REJECTED', 'PAYMENT_FAILED', 'CANCELLED'];

interface Order {
  readonly status: string;
  readonly shipments: readonly { id: string; status: string }[];
  readonly returns: readonly { id: string }[];
}

/** What staff and the buyer go on to do with an order. */
export async function followUp(staff: Caller, dice: Dice, sale: Purchase): Promise<void> {
  const sequel = dice.weighted(SEQUELS);
  if (sequel === 'nothing') return;
  if (sequel === 'cancelAtOnce' || sale.token === 'test_requires_action') {
    return cancel(staff, sale);
  }

  const order = await readUntil(
    staff,
    sale,
    ({ status, shipments }) => VOID.includes(status) || shipments.length > 0,
  );
  const shipmentId = order.shipments[0]?.id;
  if (shipmentId === undefined) return;

  const firstUnit = sale.lines.slice(0, 1).map((line) => ({ ...line, quantity: 1 }));
  switch (sequel) {
    case 'cancel':
      return cancel(staff, sale);
    case 'cancelWhileDispatching':
      return void (await Promise.all([cancel(staff, sale), dispatch(staff, sale, shipmentId)]));
    case 'refund':
      return refund(staff, dice, sale);
    case 'dispatch':
      return dispatch(staff, sale, shipmentId);
    case 'dispatchInParts':
      return dispatch(staff, sale, shipmentId, firstUnit);
    case 'cancelTheRest':
      await dispatch(staff, sale, shipmentId, firstUnit);
      return cancelTheRest(staff, sale);
    case 'takeBack':
      await dispatch(staff, sale, shipmentId);
      if (sale.isDispatched) await deliverAndTakeBack(staff, dice, sale, shipmentId);
  }
}

async function cancel(staff: Caller, sale: Purchase): Promise<void> {
  const answer = await staff.attempt('cancelOrder', { id: sale.id }, '', ['ORDER_NOT_CANCELLABLE']);
  sale.isCancelled = answer !== 'ORDER_NOT_CANCELLABLE';
}

async function cancelTheRest(staff: Caller, sale: Purchase): Promise<void> {
  const request = { orderId: sale.id, idempotencyKey: 'rest' };
  const answer = await staff.attempt('cancelOrderLines', request, '', ['ORDER_NOT_CANCELLABLE']);

  sale.isEnded = true;
  sale.isCancelled = answer !== 'ORDER_NOT_CANCELLABLE' && !sale.isDispatched;
}

async function refund(staff: Caller, dice: Dice, sale: Purchase): Promise<void> {
  const amount = `${dice.between(1, 2)}.50`;
  const request = { orderId: sale.id, amount: usd(amount), idempotencyKey: 'goodwill' };
  await staff.mutate('refundOrder', request);
  sale.refunded = amount;
}

async function dispatch(
  staff: Caller,
  sale: Purchase,
  id: string,
  lines?: Purchase['lines'],
): Promise<void> {
  const answer = await staff.attempt('dispatchShipment', { id, lines }, '', [
    'ALREADY_DISPATCHED',
    'DISPATCH_UNDER_WAY',
    'NOT_IN_WAREHOUSE',
    'SHIPMENT_CANCELLED',
  ]);
  if (typeof answer === 'object' || answer === 'ALREADY_DISPATCHED') {
    sale.isDispatched = true;
    return;
  }

  // An earlier try of the same request may still be at work.
  const { shipments } = await readUntil(staff, sale, (order) =>
    order.shipments.every(({ status }) => status !== 'DISPATCHING'),
  );
  if (shipments.some(({ status }) => status === 'DISPATCHED')) sale.isDispatched = true;
}

async function deliverAndTakeBack(
  staff: Caller,
  dice: Dice,
  sale: Purchase,
  shipmentId: string,
): Promise<void> {
  await staff.mutate('deliverShipment', { id: shipmentId });
  sale.isDelivered = true;
  await readUntil(staff, sale, ({ status }) => status === 'DELIVERED');

  // All of a line, so that a repeat of the request is refused.
  const lines = sale.lines.slice(0, 1);
  const refundTo = sale.usesCredit && dice.percent(50) ? 'STORE_CREDIT' : 'ORIGINAL';
  await staff.attempt('requestReturn', { orderId: sale.id, lines, refundTo }, '', [
    'RETURN_TOO_LARGE',
  ]);

  const { returns } = await readUntil(staff, sale, (order) => order.returns.length > 0);
  const unfit = dice.percent(25) ? lines : [];
  await staff.attempt('receiveReturn', { id: returns[0]?.id, unfit }, '', ['RETURN_CLOSED']);
  sale.isReturned = true;
}

function readUntil(
  staff: Caller,
  { id }: Purchase,
  isReady: (order: Order) => boolean,
): Promise<Order> {
  return keepTrying(`The order ${id}`, async () => {
    const { order } = await staff.query<{ order: Order | null }>(
      'query ($id: ID!) { order(id: $id) { status shipments { id status } returns { id } } }',
      { id },
    );
    if (order && isReady(order)) return order;
    throw new Error(`It reads ${JSON.stringify(order)}.`);
  });
}
