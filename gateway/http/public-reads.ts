import { hash } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import type { Admitted } from '../admission/admission.ts';
import type { Executor } from '../execution/executor.ts';
import type { GatewaySettings } from '../settings.ts';
import { acceptedBy, JSON_TYPE } from './media-types.ts';

/** An id means what its client pushed, and a signed-in caller must never get a guest's answer. */
const VARY = 'Accept, Authorization, Origin, Apollographql-Client-Name, Graphql-Client-Name';

/** A guest's GET that touches only public modules, and that was answered in full. */
export function isPublicRead(
  { sender, document, result }: Admitted,
  executor: Pick<Executor, 'subgraphsOf'>,
  { SEAMLINE_CACHE_MODULES: modules }: GatewaySettings,
): boolean {
  if (!sender.readOnly || sender.authorization !== undefined || result?.errors) return false;

  const touched = executor.subgraphsOf(document.node) ?? [];
  return touched.length > 0 && touched.every((module) => modules.includes(module));
}

export function sendPublicRead(
  reply: FastifyReply,
  body: string | Buffer,
  { SEAMLINE_CACHE_SECONDS: seconds }: GatewaySettings,
): FastifyReply {
  const { accept, 'if-none-match': held } = reply.request.headers;
  const etag = `"${hash('sha256', body, 'base64url')}"`;

  reply.headers({ etag, 'cache-control': `public, max-age=${seconds}`, vary: VARY });

  // The header is a list, and a proxy that compresses marks its tags as weak: W/"…".
  if (held === '*' || held?.includes(etag)) return reply.status(304).send();
  return reply.type(acceptedBy(accept).single ?? JSON_TYPE).send(body);
}
