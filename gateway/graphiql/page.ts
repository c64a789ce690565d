import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type GraphQLSchema, parse, validate } from 'graphql';
import { EXAMPLES } from './examples.ts';

const compressedPages = new WeakMap<GraphQLSchema, Promise<Buffer>>();

/** Whether a request for `/graphql` is a browser opening it, and not a client sending an operation. */
export function wantsGraphiql({ method, url, headers }: FastifyRequest): boolean {
  return method === 'GET' && !url.includes('?') && headers.accept?.includes('text/html') === true;
}

/** Sends GraphiQL as one page that needs nothing from any other host. */
export async function sendGraphiql(
  { headers }: FastifyRequest,
  reply: FastifyReply,
  schema: GraphQLSchema,
): Promise<FastifyReply> {
  const rendering = compressedPages.get(schema) ?? renderPage(schema);
  compressedPages.set(schema, rendering);
  const page = await rendering;

  reply.type('text/html; charset=utf-8');
  reply.headers({ vary: 'accept, accept-encoding', 'x-frame-options': 'DENY' });

  return headers['accept-encoding']?.includes('gzip')
    ? reply.header('content-encoding', 'gzip').send(page)
    : reply.send(await promisify(gunzip)(page));
}

/** The editor is 9 MB of script, so it is loaded on first use and kept compressed. */
async function renderPage(schema: GraphQLSchema): Promise<Buffer> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const examples = EXAMPLES.filter(({ query }) => validate(schema, parse(query)).length === 0);

  const html = renderGraphiQL({
    title: 'Seamline',
    logo: 'Seamline',
    subscriptionsProtocol: 'WS',
    defaultTabs: examples.map(({ query, variables }) => ({
      query,
      variables: variables && JSON.stringify(variables, null, 2),
    })),
  });
  return promisify(gzip)(html);
}
