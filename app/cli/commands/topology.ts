import type { Command } from 'commander';
import { type RelocationFlags, secondsUpTo, withRelocationFlags } from '../relocation-options.ts';

const DAY_SECONDS = 86_400;

const load = () => import('../topology.ts');

export function register(program: Command): void {
  const topology = program.command('topology').description('where each module runs');

  topology
    .command('show', { isDefault: true })
    .description('show the modules and the processes')
    .action(async () => (await load()).showTopology(process.env));

  topology
    .command('export')
    .description('print the topology as a YAML manifest')
    .action(async () => (await load()).exportTopology(process.env));

  withRelocationFlags(topology.command('apply <file>'))
    .description('extract and retract modules until they are where a manifest says')
    .option('--force', 'do not inspect whether modules are ready to leave')
    .action(async (file: string, flags: RelocationFlags) =>
      (await load()).applyTopology(process.env, file, flags),
    );

  topology
    .command('settings <module>')
    .description('print the credentials that a process of this module needs, and no others')
    .action(async (module: string) => (await load()).printSettings(process.env, module));

  topology
    .command('token <module>')
    .description("print a service token with which another gateway reaches the module's subgraph")
    .option('--seconds <seconds>', 'how long it lasts', secondsUpTo(30 * DAY_SECONDS), 3600)
    .action(async (module: string, { seconds }: { seconds: number }) =>
      (await load()).printToken(process.env, module, seconds),
    );
}
