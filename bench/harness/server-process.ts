import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

export interface ServerProcess extends AsyncDisposable {
  /** The GraphQL endpoint. */
  readonly url: string;
  readonly startMs: number;
  /** The most memory that it has held. This and `cpuSeconds` need Linux. */
  peakMegabytes(): number;
  cpuSeconds(): number;
}

/** Runs a Node script in production mode, until it prints "running at" and its URL. */
export async function startServerProcess(
  args: readonly string[],
  settings: Readonly<Record<string, string>>,
): Promise<ServerProcess> {
  const startedAt = performance.now();
  const child = spawn(process.execPath, args, {
    env: { PATH: process.env.PATH, NODE_ENV: 'production', ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');

  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const found = /running at (\S+)/.exec(line)?.[1];
      if (found) resolve(found);
    });
    void ended.then(() => reject(new Error(`${args.join(' ')} ended before it was ready.`)));
  });

  const read = (file: string): string => readFileSync(`/proc/${child.pid}/${file}`, 'utf8');

  return {
    url,
    startMs: performance.now() - startedAt,
    peakMegabytes: () => Number(/VmHWM:\s+(\d+)/.exec(read('status'))?.[1]) / 1024,
    cpuSeconds() {
      const [user, system] = read('stat').split(') ')[1]?.split(' ').slice(11, 13) ?? [];
      return (Number(user) + Number(system)) / Number(execFileSync('getconf', ['CLK_TCK']));
    },
    async [Symbol.asyncDispose]() {
      // Some peers catch SIGTERM and go on running.
      child.kill('SIGKILL');
      await ended;
    },
  };
}
