import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';

const FOLDER = fileURLToPath(new URL('../../../examples/storefront', import.meta.url));
const VITE = join(FOLDER, 'node_modules/vite/bin/vite.js');

export const MANIFEST = join(FOLDER, 'src/generated/persisted-documents.json');

/** Jest's own `NODE_ENV` would make Vite build for development. */
const { NODE_ENV, ...ENV } = process.env;

/** Installs, type-checks and builds the example shop, as its README says to. */
export async function buildStorefront() {
  await npm('ci', '--no-audit', '--no-fund', '--prefer-offline');
  await npm('run', 'build');
}

/** Serves the built shop on a free port, in front of the store at `storeUrl`. */
export async function serveStorefront(storeUrl) {
  const child = spawn(process.execPath, [VITE, 'preview', '--host', '127.0.0.1', '--port', '0'], {
    cwd: FOLDER,
    env: { ...ENV, SEAMLINE_URL: storeUrl },
  });
  const ended = once(child, 'close');

  let output = '';
  child.stderr.on('data', (chunk) => (output += chunk));

  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const found = /Local:\s+(http:\/\/[^\s/]+)\//.exec(stripVTControlCharacters(output));
      if (found) resolve(found[1]);
    });
    ended.then(() => reject(new Error(`vite preview ended:\n${output}`)));
  });

  function stop() {
    child.kill();
    return ended;
  }

  return { url, stop };
}

async function npm(...args) {
  try {
    await promisify(execFile)('npm', args, { cwd: FOLDER, env: ENV });
  } catch (error) {
    // The compiler reports on stdout, which the error's message leaves out.
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
