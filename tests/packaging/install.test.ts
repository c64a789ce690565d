import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { clientOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';

const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url));
const INSTALL_TIMEOUT_MS = 15 * 60_000;

/** The machine's own Node and npm settings, without what `npm run` adds for this checkout. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(local_)?prefix|SEAMLINE_|NODE_ENV)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

let folder;

// mkdtemp makes a folder of mode 0700, which PostgreSQL's own user cannot enter.
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'seamline-install-'));
  await writeFile(join(folder, 'package.json'), '{ "private": true }');
});

afterEach(() => rm(folder, { recursive: true }));

const run = (program, args, cwd = folder) => promisify(execFile)(program, args, { cwd, env });

async function packed() {
  const { stdout } = await run('npm', ['pack', '--silent', '--pack-destination', folder], CHECKOUT);
  return join(folder, stdout.trim());
}

it.each([
  ['a packed file', packed],
  ['a git URL', () => `git+${pathToFileURL(CHECKOUT)}`],
])(
  'gives a working seamline when installed from %s',
  async (_from, source) => {
    await run('npm', ['install', '--no-audit', '--no-fund', await source()]);
    const seamline = join(folder, 'node_modules/.bin/seamline');

    const server = spawn(seamline, ['start', '--demo'], {
      cwd: folder,
      env: { ...env, PORT: '0' },
    });
    const ended = once(server, 'close');
    let output = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (part) => (output += part));
    }

    try {
      const url = await eventually(() => {
        expect(output).toMatch(/running at \S+\/graphql/);
        return /running at (\S+)\/graphql/.exec(output)[1];
      });

      const { products } = await clientOf(url).query('{ products { totalCount } }');
      expect(products.totalCount).toBeGreaterThan(0);

      const page = await fetch(`${url}/graphql`, { headers: { accept: 'text/html' } });
      expect(await page.text()).toContain('<title>Seamline</title>');

      expect((await run(seamline, ['migrate', 'status'])).stdout).toContain('none pending');
      expect((await run(seamline, ['inspect'])).stdout).toContain('orders');
    } finally {
      server.kill();
    }
    expect(await ended).toEqual([0, null]);
  },
  INSTALL_TIMEOUT_MS,
);
