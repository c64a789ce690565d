import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { FastifyInstance, FastifyReply } from 'fastify';

const PAGE = new URL('../../admin/console/', import.meta.url);

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** With trusted types required and none allowed, the browser refuses to turn any text into markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

const HEADERS = {
  'content-security-policy': POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-cache',
};

/** Serves the files of `admin/console/` to anyone. They hold no data: that comes from `/graphql`. */
export async function serveConsolePage(server: FastifyInstance): Promise<void> {
  const files = new Set(await readdir(PAGE));

  async function send(reply: FastifyReply, file: string): Promise<FastifyReply> {
    const type = files.has(file) ? MEDIA_TYPES[extname(file)] : undefined;
    if (!type) return reply.status(404).send('The console has no such file.\n');

    const content = await readFile(new URL(file, PAGE));
    return reply.type(type).headers(HEADERS).send(content);
  }

  server.get('/console', (_request, reply) => send(reply, 'index.html'));
  server.get<{ Params: { file: string } }>('/console/:file', ({ params }, reply) =>
    send(reply, params.file || 'index.html'),
  );
}
