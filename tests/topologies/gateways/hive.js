// Hive Gateway, set up as docs/reference/topology.md says. Its parent sends the supergraph and tokens.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';

const [{ supergraphSdl, tokens }] = await once(process, 'message');

const gateway = createGatewayRuntime({
  supergraph: supergraphSdl,
  logging: 'error',
  propagateHeaders: {
    fromClientToSubgraphs: ({ request, subgraphName }) => ({
      'x-seamline-service-token': tokens[subgraphName],
      authorization: request.headers.get('authorization'),
    }),
  },
});

const server = createServer(gateway).listen(0, '127.0.0.1');
await once(server, 'listening');

process.on('disconnect', () => process.exit());
process.send(`http://127.0.0.1:${server.address().port}`);
