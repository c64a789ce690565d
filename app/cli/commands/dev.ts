import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import { ExpectedError, OperatorError } from '#platform/kernel/errors.ts';
import { nextStopSignal } from '../stop-signal.ts';

interface DevOptions {
  demo?: boolean;
  spare?: boolean;
}

export function register(program: Command): void {
  program
    .command('dev')
    .description('run the store, and generate, migrate and reload whenever a file is saved')
    .option('--demo', 'fill an empty catalog with a few products')
    .addOption(new Option('--spare').hideHelp())
    .action((options: DevOptions) => (options.spare ? waitAsSpare(options) : dev(options)));
}

async function dev({ demo }: DevOptions): Promise<void> {
  const stopRequested = nextStopSignal();
  const { develop } = await import('#ops/dev/develop.ts');
  await develop(demo ? ['--demo'] : [], process.env, stopRequested);
}

async function waitAsSpare({ demo }: DevOptions): Promise<void> {
  // In a clone, Seamline's own files are saved too.
  const loaded = new Set<string>();
  registerHooks({
    load(url, context, nextLoad) {
      if (url.startsWith('file:')) loaded.add(fileURLToPath(url));
      return nextLoad(url, context);
    },
  });

  const { serveWhenTold } = await import('../dev-server.ts');
  await serveWhenTold(loaded, demo).catch((error: unknown) => {
    const isExplained = error instanceof OperatorError || error instanceof ExpectedError;
    console.error(isExplained ? error.message : error);
    process.exitCode = 1;
  });
  // Whatever the project's code has left open must not keep a failed process alive.
  process.exit();
}
