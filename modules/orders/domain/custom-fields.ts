import {
  type Actor,
  type CustomFields,
  type FieldPath,
  Refusal,
  type StoredCustomFields,
} from 'seamline';
import type { CartContents, CustomFieldValues } from './cart.ts';
import type { CartProblem } from './cart-problems.ts';

export type OrdersCustomFields = Readonly<
  Record<'Cart' | 'CartLine' | 'Order' | 'OrderLine', CustomFields>
>;

/**
 * What an order takes of its cart, with what the checkout gives in its place. The cart is then
 * priced with those values too, so that a buyer cannot order one thing at the price of another.
 */
export function carryToOrder(
  { Cart, CartLine, Order, OrderLine }: OrdersCustomFields,
  cart: CartContents,
  given: Parameters<CustomFields['apply']>[1],
  actor: Actor,
): { ofOrder: CustomFieldValues; ofCart: StoredCustomFields } {
  const customFields = Order.apply(Order.carry(Cart, cart.customFields), given, { actor });
  Order.requireComplete(customFields, { actor });

  const lineCustomFields = mapLines(cart, (stored) => OrderLine.carry(CartLine, stored));
  return { ofOrder: { customFields, lineCustomFields }, ofCart: Cart.carry(Order, customFields) };
}

/** A cart can be filled without its required fields, and cannot be ordered without them. */
export function missingFields(
  { Cart, CartLine }: OrdersCustomFields,
  cart: CartContents,
  actor: Actor,
): CartProblem[] {
  function lacking(
    fields: CustomFields,
    path: FieldPath,
    stored: StoredCustomFields = {},
  ): Refusal[] {
    try {
      fields.requireComplete(stored, { actor, path });
      return [];
    } catch (error) {
      if (error instanceof Refusal) return [error as Refusal];
      throw error;
    }
  }

  return [
    ...lacking(Cart, ['customFields'], cart.customFields).map((refusal) => ({ refusal })),
    ...cart.lines.flatMap(({ variantId }, index) => {
      const path = ['lines', String(index), 'customFields'];
      const refusals = lacking(CartLine, path, cart.lineCustomFields[variantId]);
      return refusals.map((refusal) => ({ refusal, variantId }));
    }),
  ];
}

export function withoutPersonal(
  { Order, OrderLine }: OrdersCustomFields,
  values: CustomFieldValues,
): CustomFieldValues {
  return {
    customFields: Order.withoutPersonal(values.customFields),
    lineCustomFields: mapLines(values, (stored) => OrderLine.withoutPersonal(stored)),
  };
}

function mapLines(
  { lineCustomFields }: CustomFieldValues,
  map: (stored: StoredCustomFields) => StoredCustomFields,
): CustomFieldValues['lineCustomFields'] {
  return Object.fromEntries(
    Object.entries(lineCustomFields).map(([variantId, stored]) => [variantId, map(stored)]),
  );
}
