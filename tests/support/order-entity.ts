import { parse } from 'graphql';
import { RequestContext } from '#platform/context/request-context.ts';

/** Asks one subgraph for an order's fields as `customer`, without the check that `orders` makes. */
export async function readOrderFrom(store, module, customer, { id }, selection) {
  const document = parse(`{
    _entities(representations: [{ __typename: "Order", id: "${id}" }]) {
      ... on Order { ${selection} }
    }
  }`);
  const requestContext = new RequestContext({ kind: 'customer', accountId: customer.id });

  const subgraph = store.runtime.registry.endpointOf(module);
  const { data, errors } = await subgraph.execute({ document }, requestContext);
  if (errors) throw errors[0];
  return data._entities[0];
}
