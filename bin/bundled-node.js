import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { withHeapLimit } from './heap.js';

export const NEEDED_NODE = 24;

/** Runs this same command on the Node that the package brings, and ends as it ends. */
export function runOnBundledNode() {
  const node = findBundledNode();
  if (!node) {
    console.error(
      `Seamline needs Node ${NEEDED_NODE}, and its optional "node" package is not installed. ` +
        `Install again with optional packages and their scripts, or use Node ${NEEDED_NODE}.`,
    );
    process.exit(1);
  }

  // The channel carries nothing. It closes if this process is killed, and the child then ends too.
  const child = spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...withHeapLimit(process.env), SEAMLINE_LAUNCHER: String(process.pid) },
  });

  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));

  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** In the child: a `kill -9` of the launcher must not leave a server behind on its port. */
export function endWithLauncher() {
  if (process.env.SEAMLINE_LAUNCHER !== String(process.ppid)) return;

  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

function findBundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find(existsSync);
  } catch {
    return undefined;
  }
}
