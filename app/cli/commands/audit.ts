import type { Command } from 'commander';
import type { AuditFlags } from '../audit.ts';
import { secondsUpTo } from '../relocation-options.ts';

export function register(program: Command): void {
  program
    .command('audit')
    .description('check that orders, money, stock and events add up across the modules')
    .option('--orders <file>', 'ids of orders that must exist, one a line')
    .option(
      '--patience <seconds>',
      'how long a mismatch must last to be a violation',
      secondsUpTo(3600),
      60,
    )
    .option('--ask-provider', "compare each payment with its provider's own records")
    .option('--json', 'print the report as JSON')
    .action(async (flags: AuditFlags) => {
      const { runAudit } = await import('../audit.ts');
      process.exitCode = await runAudit(process.env, flags);
    });
}
