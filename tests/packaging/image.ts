import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, copyFile, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { createDatabase } from '#tests/support/database.ts';
import { eventually } from '#tests/support/eventually.ts';
import { buildWithoutDocker } from './dockerfile.ts';

const BUILD_TIMEOUT_MS = 15 * 60_000;
export const RUN_TIMEOUT_MS = 5 * 60_000;

/** Builds the Dockerfile in the folder `contextOf()`, and runs it on a new database. */
export function useImage(contextOf) {
  const built = { run, serve };
  const started = [];
  let folder, image, database, settings;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'seamline-image-'));
    await chmod(folder, 0o755);

    // The image's user may be unable to reach this Node where it is.
    const node = join(folder, 'base', 'node');
    await mkdir(dirname(node));
    await copyFile(process.execPath, node);

    const ofThisCheckout = /^(npm_(?!config_)|npm_config_(local_)?prefix|NODE_ENV)/;
    const outside = Object.entries(process.env).filter(([name]) => !ofThisCheckout.test(name));
    image = await buildWithoutDocker(contextOf(), folder, {
      base: dirname(node),
      env: { ...Object.fromEntries(outside), PATH: dirname(node) + delimiter + process.env.PATH },
    });

    database = await createDatabase();
    execFileSync(node, [join(PACKAGE_ROOT, 'deploy/compose-settings.js'), 'orders'], {
      cwd: folder,
    });
    settings = {
      ...parseEnv(await readFile(join(folder, '.env'), 'utf8')),
      DATABASE_URL: database.url,
      HOST: '127.0.0.1',
      PORT: '0',
      SEAMLINE_DRAIN_SECONDS: '0',
    };
    Object.assign(built, { image, settings });
  }, BUILD_TIMEOUT_MS);

  afterAll(async () => {
    for (const { child } of started) child.kill('SIGKILL');
    await Promise.all(started.map(({ ended }) => ended));
    await database?.drop();
    await rm(folder, { recursive: true });
  }, RUN_TIMEOUT_MS);

  /** Like `docker run`. Only root can become the image's user; any other stays itself. */
  function run([program, ...args], env = settings) {
    const user = process.getuid() === 0 && { uid: image.uid, gid: image.gid };
    const child = spawn(program, args, {
      cwd: image.cwd,
      env: { ...image.env, ...env },
      ...user,
    });

    const container = { child, output: '', ended: once(child, 'close').then(([code]) => code) };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (part) => (container.output += part));
    }
    started.push(container);
    return container;
  }

  async function serve(command) {
    const container = run(command);
    const url = await eventually(
      () => {
        if (container.child.exitCode === null) expect(container.output).toContain('running at');
        return /running at (http:\/\/[\d.:]+)/.exec(container.output)?.[1];
      },
      { timeoutMs: RUN_TIMEOUT_MS },
    );
    if (!url) throw new Error(container.output);

    const checkHealth = () => run(image.healthCheck, { PORT: new URL(url).port }).ended;
    return Object.assign(container, { url, checkHealth });
  }

  return built;
}
