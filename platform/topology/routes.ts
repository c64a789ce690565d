import { z } from 'zod';
import type { KnownProcess } from './processes.ts';
import type { Runner } from './topology.ts';

const EXPECTED_URL = 'expected a URL such as http://orders:4000, with no password or query';

/** Where a process is reached. Every process can read it, so it holds no credentials. */
export const processUrl = z
  .url({ protocol: /^https?$/, error: EXPECTED_URL, abort: true })
  .transform((url) => new URL(url))
  .refine((url) => url.href === url.origin + url.pathname, EXPECTED_URL)
  .transform((url) => url.href.replace(/\/+$/, ''));

/** The URLs at which a module takes calls. Those of doubtful processes come second. */
export function urlsOf(
  module: string,
  runner: Runner,
  processes: readonly KnownProcess[],
): { preferred: string[]; others: string[] } {
  if (typeof runner !== 'string') {
    const draining = runner.filter((url) =>
      processes.some((each) => each.url === url && each.responsive && each.draining),
    );
    return { preferred: runner.filter((url) => !draining.includes(url)), others: draining };
  }

  const serving = processesOf(module, runner, processes).filter(({ role }) => role !== 'worker');
  const isSound = ({ responsive, draining }: KnownProcess): boolean => responsive && !draining;
  return {
    preferred: serving.filter(isSound).map(({ url }) => url),
    others: serving.filter((each) => !isSound(each)).map(({ url }) => url),
  };
}

/** The processes of the kind that `runner` names, workers included. */
export function processesOf(
  module: string,
  runner: Runner,
  processes: readonly KnownProcess[],
): KnownProcess[] {
  return processes.filter((each) =>
    runner === 'monolith'
      ? each.module === null
      : each.module === module && each.supervised === (runner === 'supervised'),
  );
}
