import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Finding } from '../findings.ts';
import type { Layout } from '../source/layout.ts';

export const GROWTH_DAYS = 30;

const RECENT_COMMITS = 500;
const FEWEST_SHARED_COMMITS = 5;
const COUPLED_SHARE = 0.5;

/** A commit to more modules than this is a sweep, such as a reformatting, and couples nothing. */
const SWEEP = 4;

/** What git knows about a module. */
export interface History {
  /** The modules that each recent commit changed. */
  readonly commits: readonly (readonly string[])[];
  /** If not, the baseline is the first commit. */
  readonly spansGrowthPeriod: boolean;
  /** The module's folder, from the project's root. */
  readonly folder: string;
  fileAtBaseline(path: string): string | undefined;
}

/** Another module, and how many of this one's commits changed it too. */
export interface Companion {
  readonly module: string;
  readonly commits: number;
  readonly share: number;
}

/** By module. There is none without git, and none for a module that comes from a package. */
export function readHistories(layout: Layout): Map<string, History> {
  const { root } = layout;
  const own = layout.modules.flatMap(({ name }) => {
    const folder = layout.ownFolderOf(name);
    return folder === undefined ? [] : [{ name, folder: folder || '.' }];
  });
  if (own.length === 0) return new Map();

  function git(...args: string[]): string | undefined {
    const { status, stdout } = spawnSync('git', args, {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return status === 0 ? stdout.trim() : undefined;
  }

  const log = git(
    'log',
    `--max-count=${RECENT_COMMITS}`,
    '--no-merges',
    '--relative',
    '--name-only',
    '--format=%x00',
    '--',
    ...own.map(({ folder }) => folder),
  );
  if (!log) return new Map();

  const old = git('rev-list', '--max-count=1', `--before=${GROWTH_DAYS}.days.ago`, 'HEAD');
  const baseline = old || git('rev-list', '--max-count=1', '--max-parents=0', 'HEAD');

  const shared = {
    commits: log.split('\0').map((paths) => modulesAmong(paths, layout)),
    spansGrowthPeriod: Boolean(old),
    fileAtBaseline: (path: string) => git('show', `${baseline}:./${path}`),
  };
  return new Map(own.map(({ name, folder }) => [name, { ...shared, folder }]));
}

/** The closest first. */
export function companionsOf(module: string, { commits }: History): Companion[] {
  const own = commits.filter((changed) => changed.includes(module) && changed.length <= SWEEP);
  const others = own.flat().filter((other) => other !== module);

  return [...Map.groupBy(others, (other) => other)]
    .map(([other, { length }]) => ({ module: other, commits: length, share: length / own.length }))
    .sort((a, b) => b.commits - a.commits);
}

export function closeCompanions(module: string, companions: readonly Companion[]): Finding[] {
  return companions
    .filter(({ commits, share }) => commits >= FEWEST_SHARED_COMMITS && share >= COUPLED_SHARE)
    .map(({ module: other, share }) => ({
      kind: 'changes-together',
      modules: [module],
      problem: `${Math.round(share * 100)}% of the commits to ${module} also change ${other}.`,
    }));
}

function modulesAmong(paths: string, layout: Layout): string[] {
  const written = paths.split('\n').filter((path) => path && !path.endsWith('.generated.ts'));
  const modules = written.flatMap((path) => layout.placeOf(join(layout.root, path)).module ?? []);
  return [...new Set(modules)];
}
