import { invalidInput, type Message, newId } from 'seamline';
import { type ReturnStatus, ReturnStatusChanged } from '../index.ts';
import { type AfterSale, refundedLinesIn } from './after-sale.ts';
import type { CartLine } from './cart.ts';
import type { Order } from './order.ts';
import { refundFor, shippingChargeOf, sumOf } from './refund-share.ts';
import { refusal } from './refusal.ts';
import { unitsOf } from './returnable.ts';

export type RefundDestination = 'ORIGINAL' | 'STORE_CREDIT';

export interface ReturnLine extends CartLine {
  /** How many of the units were fit to sell again. */
  readonly restocked: number;
}

export interface ReturnRequest {
  readonly lines: readonly CartLine[];
  readonly reason: string | null;
  readonly refundTo: RefundDestination;
}

export interface Receipt {
  /** Units that are refunded but do not go back into stock. */
  readonly unfit: readonly CartLine[];
  readonly refundShipping: boolean;
}

/** `REQUESTED`, and then either `REJECTED`, or `RECEIVED` and in due course `REFUNDED`. */
export class OrderReturn {
  readonly id = newId();
  readonly requestedAt = new Date();
  readonly orderId: string;
  readonly currency: string;
  readonly refundTo: RefundDestination;
  status: ReturnStatus = 'REQUESTED';
  lines: ReturnLine[];
  reason: string | null;
  note: string | null = null;
  refundsShipping = false;
  /** These three are in minor units, and null until they are known. */
  refundDue: bigint | null = null;
  refundTax: bigint | null = null;
  refunded: bigint | null = null;

  constructor(order: Order, { lines, reason, refundTo }: ReturnRequest) {
    if (refundTo === 'STORE_CREDIT' && order.customerId === null) {
      throw invalidInput(
        ['refundTo'],
        'an order that was placed as a guest is refunded to its payment',
      );
    }

    this.orderId = order.id;
    this.currency = order.total.currency;
    this.refundTo = refundTo;
    this.lines = lines.map((line) => ({ ...line, restocked: 0 }));
    this.reason = reason;
  }

  /** Fixes the refund, which depends on what was refunded before. */
  receive(order: Order, before: AfterSale, { unfit, refundShipping }: Receipt): void {
    requireOpen(this);
    requireHeld(this, unfit);

    if (refundShipping && before.returns.some((other) => other.refundsShipping)) {
      throw invalidInput(['refundShipping'], 'another return has refunded the shipping');
    }

    const shares = [refundFor(order, refundedLinesIn(before), this.lines)];
    if (refundShipping) shares.push(shippingChargeOf(order));
    const refund = sumOf(shares, this.currency);

    this.status = 'RECEIVED';
    this.lines = this.lines.map((line) => ({
      ...line,
      restocked: line.quantity - unitsOf(line.variantId, unfit),
    }));
    this.refundsShipping = refundShipping;
    this.refundDue = refund.total.minorUnits;
    this.refundTax = refund.tax.minorUnits;
  }

  reject(note: string | null): void {
    requireOpen(this);
    this.status = 'REJECTED';
    this.note = note;
  }

  /** Less than was due if staff have refunded part of the order by other means. */
  noteRefund(minorUnits: bigint): void {
    this.status = 'REFUNDED';
    this.refunded = minorUnits;
  }

  statusChanged(): Message {
    return ReturnStatusChanged.of({
      orderId: this.orderId,
      returnId: this.id,
      status: this.status,
    });
  }
}

function requireOpen({ status }: OrderReturn): void {
  if (status !== 'REQUESTED') {
    throw refusal('RETURN_CLOSED', `This return is ${status} already.`, ['id']);
  }
}

function requireHeld({ lines }: OrderReturn, unfit: readonly CartLine[]): void {
  for (const [index, { variantId, quantity }] of unfit.entries()) {
    const held = unitsOf(variantId, lines);
    if (quantity > held) {
      const field = ['unfit', String(index), 'quantity'];
      throw invalidInput(field, `the return holds ${held} of this variant`);
    }
  }
}
