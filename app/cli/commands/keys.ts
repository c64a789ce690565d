import { type Command, InvalidArgumentError } from 'commander';
import type { KeyListing, KeyTerms } from '../api-keys.ts';

const load = () => import('../api-keys.ts');

export function register(program: Command): void {
  const keys = program.command('keys').description("manage partners' API keys");

  keys
    .command('create')
    .description('make a key, and print it this once')
    .requiredOption('--client <name>', 'the client whose trusted documents the key runs')
    .option('--scopes <scopes...>', 'what the key may do, such as catalog:read,orders:read')
    .option('--rate-limit <requests>', 'requests a minute (default: 600)', wholeNumber)
    .option('--json', 'print the key and its terms as JSON')
    .action(async (terms: KeyTerms) => (await load()).createKey(process.env, terms));

  keys
    .command('list')
    .description('show the keys, the newest first')
    .option('--client <name>', "only this client's keys")
    .option('--json', 'print them as JSON')
    .action(async (listing: KeyListing) => (await load()).listKeys(process.env, listing));

  keys
    .command('revoke <id>')
    .description('end a key for good')
    .action(async (id: string) => (await load()).revokeKey(process.env, id));
}

function wholeNumber(given: string): number {
  if (!/^\d{1,15}$/.test(given)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(given);
}
