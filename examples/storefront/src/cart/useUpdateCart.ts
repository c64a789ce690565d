import { useMutation } from '@apollo/client/react';
import { failureOf } from '../api/user-errors';
import { graphql } from '../generated';
import type { UpdateCartInput } from '../generated/graphql';

const UPDATE_CART = graphql(`
  mutation UpdateCart($input: UpdateCartInput!) {
    updateCart(input: $input) {
      ...CartPayload
    }
  }
`);

export function useUpdateCart(cartId: string) {
  const [updateCart, { data, error }] = useMutation(UPDATE_CART, { errorPolicy: 'all' });

  function update(changes: Omit<UpdateCartInput, 'cartId'>): void {
    void updateCart({ variables: { input: { cartId, ...changes } } });
  }

  return { update, failure: failureOf(error, data?.updateCart.errors) };
}
