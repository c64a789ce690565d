import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '#platform/project/package.ts';

/** Starts `seamline` with no settings but `env`. With `root`, it is that of another copy. */
export function spawnSeamline(args, env = {}, { root = PACKAGE_ROOT, ...options } = {}) {
  const child = spawn(process.execPath, [join(root, 'bin/seamline.js'), ...args], {
    env: { PATH: process.env.PATH, ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (output.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (output.stderr += chunk));

  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, output, ended };
}

/** Runs a command to its end, and returns `code`, `stdout` and `stderr`. */
export function runSeamline(args, env = {}, options = {}) {
  return spawnSeamline(args, env, options).ended;
}

/** Runs `seamline start` in a process of its own, until it says where it listens. */
export async function startProcess(env, args = [], options = {}) {
  const { child, output, ended } = spawnSeamline(['start', ...args], env, options);

  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /running at (http:\/\/[^\s/]+)\S*\n/.exec(output.stdout);
      if (found) resolve(found[1]);
    });
    ended.then(({ stderr }) => reject(new Error(`seamline start ended:\n${stderr}`)));
  });

  function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }

  return { url, child, output, stop };
}
