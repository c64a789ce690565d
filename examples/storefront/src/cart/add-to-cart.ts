import type { ApolloClient } from '@apollo/client';
import { graphql } from '../generated';
import type { CartLineInput, UserErrorFragment } from '../generated/graphql';
import { cartId, rememberCart } from './cart-id';
import { CART } from './useCart';

const ADD_CART_LINE = graphql(`
  mutation AddCartLine($input: AddCartLineInput!) {
    addCartLine(input: $input) {
      ...CartPayload
    }
  }
`);

const CREATE_CART = graphql(`
  mutation CreateCart($input: CreateCartInput!) {
    createCart(input: $input) {
      ...CartPayload
    }
  }
`);

/** The remembered cart has expired, or has become an order. */
const CART_IS_GONE = ['CART_NOT_FOUND', 'CART_ALREADY_ORDERED'];

/** Adds to the remembered cart, or else starts one. It gives the reasons for a refusal. */
export async function addToCart(
  client: ApolloClient,
  line: CartLineInput,
): Promise<UserErrorFragment[]> {
  const id = cartId();
  if (!id) return startCart(client, line);

  const input = { cartId: id, ...line };
  const { data } = await client.mutate({ mutation: ADD_CART_LINE, variables: { input } });
  const errors = data?.addCartLine.errors ?? [];

  return errors.some(({ code }) => CART_IS_GONE.includes(code)) ? startCart(client, line) : errors;
}

async function startCart(client: ApolloClient, line: CartLineInput): Promise<UserErrorFragment[]> {
  const input = { lines: [line] };
  const { data } = await client.mutate({ mutation: CREATE_CART, variables: { input } });

  const cart = data?.createCart.cart;
  if (cart) {
    const variables = { id: cart.id };
    client.writeQuery({ query: CART, variables, data: { __typename: 'Query', cart } });
    rememberCart(cart.id);
  }
  return data?.createCart.errors ?? [];
}
