import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { OperationTypeNode } from 'graphql';
import { persistedDocumentsLink } from './persisted-documents-link';
import { subscriptionsLink } from './subscriptions-link';

const ENDPOINT = '/graphql';

/** The name given to `seamline operations push --client`. */
const CLIENT_NAME = 'storefront';

const transport = ApolloLink.split(
  ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
  subscriptionsLink(ENDPOINT, CLIENT_NAME),
  new HttpLink({ uri: ENDPOINT }),
);

export const client = new ApolloClient({
  // A build sends ids alone. Development sends text, so that an edit needs no push.
  link: import.meta.env.PROD ? persistedDocumentsLink.concat(transport) : transport,
  clientAwareness: { name: CLIENT_NAME },
  cache: new InMemoryCache({
    typePolicies: {
      // The server always sends these lists whole, so a new one replaces the old.
      Cart: {
        fields: {
          lines: { merge: false },
          problems: { merge: false },
          shippingOptions: { merge: false },
        },
      },
    },
  }),
});
