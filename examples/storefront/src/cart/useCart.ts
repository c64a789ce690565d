import { skipToken, useQuery, useReactiveVar } from '@apollo/client/react';
import { graphql } from '../generated';
import { cartId } from './cart-id';

// Every cart mutation selects this, so its answer updates the cache and each view of the cart.
graphql(`
  fragment Cart on Cart {
    id
    isOrdered
    lines {
      ...CartLine
    }
    problems {
      code
      message
    }
    couponCode
    destination {
      country
      region
    }
    shippingMethod {
      methodId
    }
    shippingOptions {
      methodId
      name
      price {
        ...Money
      }
    }
    pricesIncludeTax
    subtotal {
      ...Money
    }
    discount {
      ...Money
    }
    shipping {
      ...Money
    }
    tax {
      ...Money
    }
    total {
      ...Money
    }
  }

  fragment CartPayload on CartPayload {
    cart {
      ...Cart
    }
    errors {
      ...UserError
    }
  }
`);

export const CART = graphql(`
  query Cart($id: ID!) {
    cart(id: $id) {
      ...Cart
    }
  }
`);

/** The cart that can still be changed. One that has expired or been ordered counts as none. */
export function useCart() {
  const id = useReactiveVar(cartId);
  const { data, loading, error, refetch } = useQuery(CART, id ? { variables: { id } } : skipToken);
  const cart = data?.cart && !data.cart.isOrdered ? data.cart : undefined;

  return { cart, loading, error, refetch };
}
