import { CombinedGraphQLErrors } from '@apollo/client';
import { useApolloClient, useSubscription } from '@apollo/client/react';
import { useEffect } from 'react';
import { refetchCart } from '../cart/refetch-cart';
import { graphql } from '../generated';
import { DeadEnd, LoadFailed, Loading } from '../ui/states';
import { secretOf } from './order-secrets';
import { OrderDetails } from './OrderDetails';

// The first event is the order as it stands, so the page needs no query.
const ORDER_UPDATED = graphql(`
  subscription OrderUpdated($id: ID!, $secret: String) {
    orderUpdated(id: $id, secret: $secret) {
      ...OrderDetails
    }
  }
`);

export function OrderPage({ id }: { id: string }) {
  const client = useApolloClient();
  const { data, error, restart } = useSubscription(ORDER_UPDATED, {
    variables: { id, secret: secretOf(id) },
  });
  const order = data?.orderUpdated;
  const hasFailed = Boolean(order?.failure);

  // An order takes its cart, and gives it back if it fails.
  useEffect(() => refetchCart(client), [client, hasFailed]);

  if (isNotFound(error)) {
    return <DeadEnd title="Order not found">Open it in the browser that placed it.</DeadEnd>;
  }
  if (error) return <LoadFailed retry={async () => restart()} />;
  if (!order) return <Loading />;

  return <OrderDetails order={order} />;
}

function isNotFound(error: unknown): boolean {
  return CombinedGraphQLErrors.is(error) && error.errors[0]?.extensions?.code === 'NOT_FOUND';
}
