import type { FastifyInstance } from 'fastify';

/** `problems` names what keeps the process from serving. With none, it is ready. */
export function serveHealth(server: FastifyInstance, problems: () => Promise<string[]>): void {
  server.get('/health/live', () => ({ status: 'live' }));

  server.get('/health/ready', async (_request, reply) => {
    const found = await problems();
    return found.length === 0
      ? { status: 'ready' }
      : reply.status(503).send({ status: 'not ready', problems: found });
  });
}
