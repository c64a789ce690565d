import { type AfterSale, cancelledLinesIn } from './after-sale.ts';
import type { CartLine } from './cart.ts';
import type { Order } from './order.ts';
import { refusal } from './refusal.ts';

const MAX_RETURNS_OF_AN_ORDER = 100;

interface Sale extends AfterSale {
  readonly order: Order;
  /** The units of every dispatch but one that completed the order. */
  readonly partlyDispatched: readonly CartLine[];
}

/** Units that have been dispatched can be returned unless an earlier return, not rejected, has them. */
export function requireReturnable(sale: Sale, lines: readonly CartLine[]): void {
  const { order, returns: earlier } = sale;
  const dispatched = dispatchedLinesOf(sale);

  if (dispatched.length === 0) {
    const message = `An order can be returned once it has shipped, and this one is ${order.status}.`;
    throw refusal('ORDER_NOT_RETURNABLE', message, ['orderId']);
  }
  if (earlier.length >= MAX_RETURNS_OF_AN_ORDER) {
    const message = `An order can have at most ${MAX_RETURNS_OF_AN_ORDER} returns.`;
    throw refusal('ORDER_NOT_RETURNABLE', message, ['orderId']);
  }

  const claimed = earlier.flatMap((claim) => (claim.status === 'REJECTED' ? [] : claim.lines));

  for (const [index, { variantId, quantity }] of lines.entries()) {
    if (unitsOf(variantId, order.lines) === 0) {
      const message = 'The order has no line for this variant.';
      throw refusal('LINE_NOT_FOUND', message, ['lines', String(index), 'variantId']);
    }

    const left = unitsOf(variantId, dispatched) - unitsOf(variantId, claimed);
    if (quantity > left) {
      const message = `Only ${left} of this line can be returned now.`;
      throw refusal('RETURN_TOO_LARGE', message, ['lines', String(index), 'quantity']);
    }
  }
}

function dispatchedLinesOf(sale: Sale): readonly CartLine[] {
  const { status, lines } = sale.order;
  if (status !== 'SHIPPED' && status !== 'DELIVERED') return sale.partlyDispatched;

  const cancelled = cancelledLinesIn(sale);
  return lines.map(({ variantId, quantity }) => ({
    variantId,
    quantity: Math.max(quantity - unitsOf(variantId, cancelled), 0),
  }));
}

export function unitsOf(variantId: string, lines: readonly CartLine[]): number {
  const ofVariant = lines.filter((line) => line.variantId === variantId);
  return ofVariant.reduce((units, line) => units + line.quantity, 0);
}

/** Each list has a variant once. */
export function haveSameUnits(one: readonly CartLine[], other: readonly CartLine[]): boolean {
  return (
    one.length === other.length &&
    one.every(({ variantId, quantity }) => unitsOf(variantId, other) === quantity)
  );
}
