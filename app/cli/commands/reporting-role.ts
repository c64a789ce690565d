import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('reporting-role')
    .description("make a role that can only read the store's business data, and print its URL")
    .action(async () => (await import('../reporting.ts')).printReportingRole(process.env));
}
