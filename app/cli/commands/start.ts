import { type Command, Option } from 'commander';
import type { Role } from '#platform/topology/processes.ts';
import { nextStopSignal } from '../stop-signal.ts';

interface StartOptions {
  demo?: boolean;
  module?: string;
  role: Role;
  supervised?: boolean;
}

export function register(program: Command): void {
  program
    .command('start')
    .description('run the store')
    .option('--demo', 'fill an empty catalog with a few products')
    .addOption(new Option('--module <name>', 'run this module alone').conflicts('demo'))
    .addOption(
      new Option('--role <role>', 'take calls (web), do background work (worker), or both')
        .choices(['all', 'web', 'worker'] satisfies Role[])
        .default('all'),
    )
    .addOption(new Option('--supervised').hideHelp())
    .action(start);
}

async function start({ module: only, ...options }: StartOptions): Promise<void> {
  const stopRequested = nextStopSignal();
  const { startServer } = await import('../../server.ts');
  const { loadProject } = await import('../../project.ts');
  const { modules, apollo } = await loadProject({ only });

  const server = await startServer({ ...options, environment: process.env, modules, apollo, only });
  if (options.supervised) process.send?.('ready');
  else console.log(announcement(server.url, only, options.role));

  await stopRequested;
  setTimeout(giveUp, server.longestStopMs).unref();
  await server.stop();
}

function announcement(url: string, module: string | undefined, role: Role): string {
  if (role === 'worker') return `A worker of ${module ?? 'Seamline'} is running at ${url}`;
  return module
    ? `The ${module} module is running at ${url}`
    : `Seamline is running at ${url}/graphql`;
}

function giveUp(): never {
  console.error('Some work did not finish in time. The next process will take it up.');
  process.exit(1);
}
