import { parse } from 'graphql';
import { Call } from '#platform/modules/call.ts';

/** Asks one subgraph for an order's fields as `customer`, without the check that `orders` makes. */
export async function readOrderFrom(store, module, customer, { id }, selection) {
  const document = parse(`{
    _entities(representations: [{ __typename: "Order", id: "${id}" }]) {
      ... on Order { ${selection} }
    }
  }`);
  const call = new Call({ kind: 'customer', accountId: customer.id });

  const subgraph = store.runtime.platform.directory.endpointOf(module);
  const { data, errors } = await subgraph.execute({ document }, call);
  if (errors) throw errors[0];
  return data._entities[0];
}
