import { join } from 'node:path';
import { Connection } from '@temporalio/client';
import { knock, LOOPBACK } from './ports.ts';
import { provide } from './service.ts';

function devServer(ip, port, folder) {
  const where = ['--ip', ip, '--port', String(port), '--db-filename', join(folder, 'temporal.db')];
  return ['server', 'start-dev', '--headless', '--log-level', 'error', ...where];
}

const recipe = {
  name: 'Temporal',
  setting: 'TEMPORAL_ADDRESS',
  settingsAt: (port) => ({ TEMPORAL_ADDRESS: `${LOOPBACK}:${port}` }),

  image: 'temporalio/temporal:1.5.1',
  container: (image, { port }) => image.withCommand(devServer('0.0.0.0', port, '/tmp')),

  native: ({ folder, port }) => ({
    program: 'temporal',
    args: devServer(LOOPBACK, port, folder),
    env: { PATH: process.env.PATH, HOME: folder },
  }),

  async check(port) {
    await knock(port);
    const connection = await Connection.connect({ address: `${LOOPBACK}:${port}` });
    await connection.workflowService
      .describeNamespace({ namespace: 'default' })
      .finally(() => connection.close());
  },
};

export const provideTemporal = (options?) => provide(recipe, options);
