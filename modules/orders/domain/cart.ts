import {
  accountIdOf,
  type Actor,
  type Destination,
  type FieldPath,
  invalidInput,
  MAX_QUANTITY,
  newUnguessableId,
  type StoredCustomFields,
} from 'seamline';
import { refusal } from './refusal.ts';

export const MAX_CART_LINES = 250;

/** Of the custom fields of all its lines together, as JSON. */
const MAX_LINE_FIELDS_LENGTH = 250_000;

export interface CartLine {
  readonly variantId: string;
  readonly quantity: number;
}

/** What the price depends on besides the lines. */
export interface CartChoices {
  couponCode: string | null;
  destination: Destination | null;
  /** Without one, the cheapest method is used. */
  shippingMethodId: string | null;
}

/** Those of the lines are kept apart from them, since reports read the lines and these may be personal. */
export interface CustomFieldValues {
  readonly customFields: StoredCustomFields;
  /** By the line's variant. */
  readonly lineCustomFields: Readonly<Record<string, StoredCustomFields>>;
}

export interface CartContents extends CartChoices, CustomFieldValues {
  readonly id: string;
  readonly customerId: string | null;
  readonly currency: string;
  readonly lines: readonly CartLine[];
}

/** Holds no prices: they are taken afresh whenever it is read or checked out. */
export class Cart implements CartContents {
  readonly id = newUnguessableId();
  customerId: string | null;
  readonly currency: string;
  lines: readonly CartLine[] = [];
  couponCode: string | null = null;
  destination: Destination | null = null;
  shippingMethodId: string | null = null;
  customFields: StoredCustomFields = {};
  lineCustomFields: CustomFieldValues['lineCustomFields'] = {};
  updatedAt = new Date();

  constructor(customerId: string | null, currency: string) {
    this.customerId = customerId;
    this.currency = currency;
  }

  /** A variant has one line, so adding it again raises that line's quantity. */
  add({ variantId, quantity }: CartLine, field: FieldPath = []): void {
    const held = this.lineOf(variantId)?.quantity;

    if (held === undefined) {
      if (this.lines.length >= MAX_CART_LINES) {
        throw invalidInput([...field, 'variantId'], `a cart holds at most ${MAX_CART_LINES} lines`);
      }
      this.lines = [...this.lines, { variantId, quantity }];
    } else {
      if (held + quantity > MAX_QUANTITY) {
        throw invalidInput([...field, 'quantity'], `a line holds at most ${MAX_QUANTITY} units`);
      }
      this.change({ variantId, quantity: held + quantity });
    }
  }

  change({ variantId, quantity }: CartLine): void {
    if (!this.lineOf(variantId)) {
      throw refusal('LINE_NOT_FOUND', 'The cart has no line for this variant.', ['variantId']);
    }
    this.lines = this.lines.map((line) =>
      line.variantId === variantId ? { variantId, quantity } : line,
    );
  }

  remove(variantId: string): void {
    this.lines = this.lines.filter((line) => line.variantId !== variantId);
    this.lineCustomFields = Object.fromEntries(
      Object.entries(this.lineCustomFields).filter(([id]) => id !== variantId),
    );
  }

  setLineFields(variantId: string, values: StoredCustomFields, field: FieldPath): void {
    const all = { ...this.lineCustomFields, [variantId]: values };
    if (JSON.stringify(all).length > MAX_LINE_FIELDS_LENGTH) {
      const most = `${MAX_LINE_FIELDS_LENGTH} characters`;
      throw invalidInput(field, `the custom fields of a cart's lines hold at most ${most} in all`);
    }
    this.lineCustomFields = all;
  }

  choose(choices: Partial<CartChoices>): void {
    Object.assign(this, withChoices(this, choices));
  }

  /** Quantities add up. The other cart's choices and custom fields are the buyer's latest, so they win. */
  absorb(other: CartContents): void {
    const variants = new Set([...this.lines, ...other.lines].map((line) => line.variantId));
    if (variants.size > MAX_CART_LINES) {
      throw invalidInput(['cartId'], `together the carts have more than ${MAX_CART_LINES} lines`);
    }

    for (const line of other.lines) {
      if (line.quantity + (this.lineOf(line.variantId)?.quantity ?? 0) > MAX_QUANTITY) {
        throw invalidInput(['cartId'], `together a line has more than ${MAX_QUANTITY} units`);
      }
      this.add(line);
    }
    for (const [variantId, values] of Object.entries(other.lineCustomFields)) {
      this.setLineFields(variantId, { ...this.lineCustomFields[variantId], ...values }, ['cartId']);
    }
    this.customFields = { ...this.customFields, ...other.customFields };
    this.couponCode = other.couponCode ?? this.couponCode;
    this.destination = other.destination ?? this.destination;
    this.shippingMethodId = other.shippingMethodId ?? this.shippingMethodId;
  }

  private lineOf(variantId: string): CartLine | undefined {
    return this.lines.find((line) => line.variantId === variantId);
  }
}

/** A choice that is left out stays as it was, and one that is null is cleared. */
export function withChoices(
  cart: CartContents,
  {
    couponCode = cart.couponCode,
    destination = cart.destination,
    shippingMethodId = cart.shippingMethodId,
  }: Partial<CartChoices>,
): CartContents {
  return { ...cart, couponCode, destination, shippingMethodId };
}

/** A customer's cart is theirs alone. A guest's cart is open to whoever knows its id. */
export function mayUseCart(actor: Actor, { customerId }: CartContents): boolean {
  return customerId === null || customerId === accountIdOf(actor);
}
