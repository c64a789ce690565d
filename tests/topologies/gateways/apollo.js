// Apollo Gateway, set up as docs/reference/topology.md says. Its parent sends the supergraph and tokens.
import { once } from 'node:events';
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { startStandaloneServer } from '@apollo/server/standalone';

// The gateway reports on itself unless this is set before it is made.
process.env.APOLLO_TELEMETRY_DISABLED = 'true';

const [{ supergraphSdl, tokens }] = await once(process, 'message');

const gateway = new ApolloGateway({
  supergraphSdl,
  buildService: ({ name, url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest({ request: { http }, context }) {
        http.headers.set('x-seamline-service-token', tokens[name]);
        if (context.authorization) http.headers.set('authorization', context.authorization);
      },
    }),
});

const plugins = [
  ApolloServerPluginLandingPageDisabled(),
  ApolloServerPluginSchemaReportingDisabled(),
  ApolloServerPluginUsageReportingDisabled(),
];
const { url } = await startStandaloneServer(new ApolloServer({ gateway, plugins }), {
  listen: { host: '127.0.0.1', port: 0 },
  context: async ({ req }) => ({ authorization: req.headers.authorization }),
});

process.on('disconnect', () => process.exit());
process.send(new URL(url).origin);
