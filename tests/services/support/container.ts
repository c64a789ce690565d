import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { eventually } from '#tests/support/eventually.ts';
import { START_TIMEOUT_MS } from './native.ts';
import { freePorts } from './ports.ts';

const DOCKER_SOCKET = '/var/run/docker.sock';

const docker = (...args) => promisify(execFile)('docker', args);

/** Runs a recipe's image. Its port is the same inside and out, so that a restart keeps it. */
export async function startContainer(recipe) {
  if (!process.env.DOCKER_HOST && !existsSync(DOCKER_SOCKET)) {
    throw new Error(`There is no Docker engine: no DOCKER_HOST, and no ${DOCKER_SOCKET}.`);
  }

  const { GenericContainer } = await import('testcontainers');
  const { port, innerPort } = await freePorts();
  const image = new GenericContainer(recipe.image)
    .withExposedPorts({ container: port, host: port })
    .withStartupTimeout(START_TIMEOUT_MS);

  const container = await (await recipe.container(image, { port, innerPort })).start();
  const id = container.getId();
  const untilReady = () => eventually(() => recipe.check(port), { timeoutMs: START_TIMEOUT_MS });
  await untilReady();

  return {
    settings: recipe.settingsAt(port),
    kill: () => docker('kill', id),
    restart: () => docker('restart', id).then(untilReady),
    async freeze() {
      await docker('pause', id);
      return () => docker('unpause', id);
    },
    stop: () => container.stop(),
  };
}
