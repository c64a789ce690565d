import { isDeepStrictEqual } from 'node:util';
import {
  type Destination,
  type FieldPath,
  formatMoney,
  MAX_MINOR_UNITS,
  money,
  Refusal,
} from 'seamline';
import type { Quote } from 'seamline/modules/pricing';
import type { CartContents, CartLine, CustomFieldValues } from './cart.ts';
import type { OrderLine } from './order.ts';
import { refusal } from './refusal.ts';
import { haveSameUnits } from './returnable.ts';

/** Something that stands between a cart and a paid order. */
export interface CartProblem {
  readonly refusal: Refusal;
  /** The line that it is about, if any. */
  readonly variantId?: string;
  /** How many units of that line can be had. */
  readonly available?: number;
}

export function cartNotFound(): Refusal {
  return refusal('CART_NOT_FOUND', 'There is no such cart.', ['cartId']);
}

export function cartAlreadyOrdered(): Refusal {
  const message = 'This cart has been ordered. Start a new one.';
  return refusal('CART_ALREADY_ORDERED', message, ['cartId']);
}

/** The same words for an unknown variant as for a draft, whose existence is not public. */
export function unavailable({ variantId }: CartLine, currency: string, field: FieldPath): Refusal {
  const message = `Variant ${variantId} is not for sale in ${currency}.`;
  return refusal('VARIANT_UNAVAILABLE', message, field);
}

export function outOfStock(
  { variantId, name, quantity }: OrderLine,
  available: number,
): CartProblem {
  const message =
    available === 0
      ? `${name} is sold out.`
      : `${name} has only ${available} left, and the cart has ${quantity}.`;
  return { refusal: refusal('OUT_OF_STOCK', message, ['cartId']), variantId, available };
}

export function regionNeeded({ country, region }: Destination): Refusal {
  const given = region === null ? 'none was given' : `"${region}" is unknown or too wide`;
  const message = `Tax or shipping in ${country} depends on the state or region, and ${given}.`;
  return new Refusal('INVALID_INPUT', message, ['shippingAddress', 'region']);
}

export function cannotShip({ country }: Destination, hasOtherMethods: boolean): Refusal {
  if (hasOtherMethods) {
    const message = `This shipping method cannot take this cart to ${country}.`;
    return refusal('SHIPPING_UNAVAILABLE', message, ['shippingMethodId']);
  }

  const message = `The store cannot ship this cart to ${country}.`;
  return refusal('SHIPPING_UNAVAILABLE', message, ['shippingAddress', 'country']);
}

export function problemWithQuote({ couponProblem, subtotal, total }: Quote): Refusal | null {
  if (subtotal.minorUnits > MAX_MINOR_UNITS || total.minorUnits > MAX_MINOR_UNITS) {
    const most = formatMoney(money(MAX_MINOR_UNITS, total.currency));
    return refusal('TOTAL_TOO_LARGE', `An order can come to at most ${most}.`, ['cartId']);
  }
  return couponProblem && new Refusal(couponProblem.code, couponProblem.message, ['couponCode']);
}

/** What is put in a cart while it is checked out would be neither ordered nor kept. */
export function requireUnchanged(
  held: Pick<CartContents, 'lines' | keyof CustomFieldValues>,
  ordered: CartContents,
): void {
  const isSame =
    haveSameUnits(held.lines, ordered.lines) &&
    isDeepStrictEqual(held.customFields, ordered.customFields) &&
    isDeepStrictEqual(held.lineCustomFields, ordered.lineCustomFields);
  if (isSame) return;

  const message = 'The cart changed while it was being checked out. Look at it, and order again.';
  throw refusal('TOTAL_CHANGED', message, ['cartId']);
}
