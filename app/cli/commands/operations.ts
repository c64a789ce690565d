import type { Command } from 'commander';

const load = () => import('../operations.ts');

export function register(program: Command): void {
  const operations = program.command('operations').description("manage clients' trusted documents");

  operations
    .command('push <file>')
    .description('trust all the documents of a manifest from Apollo, graphql-codegen or Relay')
    .requiredOption('--client <name>', 'the client that sends them')
    .action(async (file: string, { client }: { client: string }) =>
      (await load()).pushOperations(process.env, client, file),
    );

  operations
    .command('list')
    .description('show the trusted documents')
    .option('--client <name>', "only this client's documents")
    .option('--json', 'print them as JSON, with their text')
    .action(async (listing: { client?: string; json?: boolean }) =>
      (await load()).listOperations(process.env, listing),
    );

  operations
    .command('retire [ids...]')
    .description('stop trusting documents')
    .requiredOption('--client <name>', 'the client that they belong to')
    .option('--all', 'retire every document of the client')
    .action(async (ids: string[], { client, all = false }: { client: string; all?: boolean }) => {
      if (all === ids.length > 0) operations.error('Name the ids to retire, or pass --all.');
      await (await load()).retireOperations(process.env, client, all ? 'all' : ids);
    });
}
