import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('start')
    .description('run the store')
    .option('--demo', 'fill an empty catalog with a few products')
    .action(start);
}

async function start({ demo = false }: { demo?: boolean }): Promise<void> {
  const stopRequested = nextStopSignal();
  const { startServer } = await import('../../server.ts');
  const { modules } = await import('../../modules.ts');

  const server = await startServer({ environment: process.env, modules, demo });
  console.log(`Seamline is running at ${server.url}/graphql`);

  await stopRequested;
  await server.stop();
}

/** Later signals change nothing: a terminal sends one to the launcher too, which passes it on. */
function nextStopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}
