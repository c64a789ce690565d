import { useMutation } from '@apollo/client/react';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { refetchCart } from '../cart/refetch-cart';
import { graphql } from '../generated';
import type { CartFragment, PlaceOrderInput, UserErrorFragment } from '../generated/graphql';
import { rememberSecret } from '../order/order-secrets';

const PLACE_ORDER = graphql(`
  mutation PlaceOrder($input: PlaceOrderInput!) {
    placeOrder(input: $input) {
      order {
        id
      }
      secret
      errors {
        ...UserError
      }
    }
  }
`);

type Details = Pick<PlaceOrderInput, 'email' | 'shippingAddress' | 'paymentToken'>;

export function usePlaceOrder({ id: cartId, total }: CartFragment) {
  const [, navigate] = useLocation();
  const [mutate, { error, loading, client }] = useMutation(PLACE_ORDER, {
    errorPolicy: 'all',
  });

  // One key for each visit to the form: paying again after a lost answer gives the same order.
  const [idempotencyKey] = useState(() => crypto.randomUUID());

  /** Opens the new order's page, or gives the reasons for a refusal. */
  async function placeOrder(details: Details): Promise<UserErrorFragment[]> {
    // The buyer is never charged a total that the page did not show.
    const expectedTotal = { amount: total.amount, currency: total.currency };
    const input = { ...details, cartId, idempotencyKey, expectedTotal };

    const payload = (await mutate({ variables: { input } })).data?.placeOrder;
    if (!payload) return [];

    if (payload.order) {
      if (payload.secret) rememberSecret(payload.order.id, payload.secret);
      navigate(`/orders/${payload.order.id}`, { replace: true });
    } else {
      // The cause may be a price or a coupon that has changed.
      refetchCart(client);
    }
    return payload.errors;
  }

  return { placeOrder, isPlacing: loading, error };
}
