import type { ReturnStatus } from '../index.ts';
import type { CartLine } from './cart.ts';
import type { Order } from './order.ts';
import { refusal } from './refusal.ts';

const MAX_RETURNS_OF_AN_ORDER = 100;

interface Claim {
  readonly status: ReturnStatus;
  readonly lines: readonly CartLine[];
}

interface Sale {
  readonly order: Order;
  readonly dispatched: readonly CartLine[];
  readonly earlier: readonly Claim[];
}

/** Units that have been dispatched can be returned unless an earlier return, not rejected, has them. */
export function requireReturnable(
  { order, dispatched, earlier }: Sale,
  lines: readonly CartLine[],
): void {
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

export function unitsOf(variantId: string, lines: readonly CartLine[]): number {
  const ofVariant = lines.filter((line) => line.variantId === variantId);
  return ofVariant.reduce((units, line) => units + line.quantity, 0);
}
