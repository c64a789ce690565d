import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { mkdir, mkdtemp, realpath, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { STAFF } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';

export const INSTALL_TIMEOUT_MS = 15 * 60_000;

/** The machine's own Node and npm settings, without what `npm run` adds for this checkout. */
const hostEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|prefix|loglevel)|SEAMLINE_|NODE_ENV)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const env = {
  ...hostEnvironment,
  PORT: '0',
  SEAMLINE_ADMIN_EMAIL: STAFF.email,
  SEAMLINE_ADMIN_PASSWORD: STAFF.password,
};

/** Returns `stdout` and `stderr`. It fails with both, unless the program ends with 0. */
export function runIn(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

/** A project outside the checkout, made by `npx` from the Seamline that `specIn(folder)` names. */
export function useInstalledProject(specIn) {
  const project = {
    run: (...command) => runIn(project.root, ...command),
    seamline: (...args) => project.run(project.command, ...args),
    read: (path) => readFileSync(join(project.root, path), 'utf8'),
    write: (path, content) => writeFileSync(join(project.root, path), content),
    start: (cwd = project.root) => start(project.command, cwd),
  };

  beforeAll(async () => {
    // mkdtemp makes a folder of mode 0700, which PostgreSQL's own user cannot enter.
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'seamline-install-')));
    const root = join(folder, 'shop');
    Object.assign(project, { folder, root, command: join(root, 'node_modules/.bin/seamline') });

    const npx = ['--yes', '--cache', await cacheIn(folder), '--package', await specIn(folder)];
    await runIn(folder, 'npx', ...npx, 'seamline', 'init', 'shop');
    await rm(join(folder, 'cache'), { recursive: true });

    project.installation = await project.run('npm', 'install', '--no-audit', '--no-fund');
  }, INSTALL_TIMEOUT_MS);

  afterAll(() => rm(project.folder, { recursive: true }), INSTALL_TIMEOUT_MS);
  return project;
}

/** npx keeps what it installs in npm's cache. This one shares only the downloads with the machine's. */
async function cacheIn(folder) {
  const { stdout } = await runIn(folder, 'npm', 'config', 'get', 'cache');
  const downloads = join(stdout.trim(), '_cacache');

  for (const path of [downloads, join(folder, 'cache')]) await mkdir(path, { recursive: true });
  await symlink(downloads, join(folder, 'cache/_cacache'));
  return join(folder, 'cache');
}

/** Runs `seamline start --demo` until the end of the block. */
async function start(command, cwd) {
  const server = spawn(command, ['start', '--demo'], { cwd, env });
  const ended = once(server, 'close');
  let output = '';
  for (const stream of [server.stdout, server.stderr]) {
    stream.on('data', (part) => (output += part));
  }

  await using running = new AsyncDisposableStack();
  running.defer(async () => {
    server.kill();
    expect([await ended, output]).toEqual([[0, null], expect.not.stringContaining('Warning')]);
  });

  const url = await eventually(() => {
    expect(output).toMatch(/running at \S+\/graphql/);
    return /running at (\S+)\/graphql/.exec(output)[1];
  });
  return Object.assign(running.move(), { url });
}
