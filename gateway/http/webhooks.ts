import type { FastifyInstance } from 'fastify';
import { RequestContext } from '#platform/context/request-context.ts';
import type { ModuleRegistry } from '#platform/hosting/registry.ts';
import { SYSTEM } from '#platform/kernel/actor.ts';
import { Refusal, Unavailable } from '#platform/kernel/errors.ts';
import { type ModuleDescription, webhooksOf } from '#platform/modules/description.ts';

/**
 * Hands each incoming webhook to the command that its module names, wherever the module runs.
 * The body goes as it came, because the command must check its signature.
 */
export function serveWebhooks(
  server: FastifyInstance,
  modules: readonly ModuleDescription[],
  registry: ModuleRegistry,
): void {
  server.register((routes, _options, done) => {
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, parsed) =>
      parsed(null, body),
    );

    for (const module of modules) {
      const { name, provides } = module;
      for (const [path, operation] of Object.entries(webhooksOf(module))) {
        const version = provides.operations[operation]?.version;
        if (version === undefined) {
          throw new Error(`The contract of ${name} has no command ${operation}.`);
        }

        routes.post(`/webhooks/${path}`, async ({ id, body = '', headers }, reply) => {
          try {
            await registry
              .endpointOf(name)
              .callContract(
                { operation, version, input: { key: path, body, headers } },
                new RequestContext(SYSTEM, id),
              );
            return { received: true };
          } catch (error) {
            if (!(error instanceof Refusal || error instanceof Unavailable)) throw error;

            const errors = [
              {
                message: error.message,
                extensions: { code: error.code as string, correlationId: id },
              },
            ];
            return reply.status(error instanceof Refusal ? 400 : 503).send({ errors });
          }
        });
      }
    }
    done();
  });
}
