import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Surface } from './surface.ts';

export const REPORT = 'schema/surface.txt';

const HEADER = [
  '# What the package exports. "npm run check:surface -- --write" writes it.',
  '# In a path, (0) is the first parameter of a function, () its result, and [] an entry of a record.',
];
const WITHDRAWN = 'withdrawn before a release';

/** A folder for each release, named by its commit. */
const RELEASES = 'tests/upgrade';

export interface SurfaceOptions {
  write?: boolean;
  /** With `write`: give up what is gone, if no release had it. */
  withdraw?: boolean;
}

/**
 * Returns what is wrong with the surface of the package in `root`. What any version of the report
 * ever listed is promised, so neither writing it again nor a later commit can hide a removal.
 */
export function checkSurface(root: string, { write, withdraw }: SurfaceOptions = {}): string[] {
  const file = join(root, REPORT);
  const current = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const surface = new Surface(root);

  function isGone(promise: string): boolean {
    const [, entry = '', path = ''] = /^(\S+) (.*)/.exec(promise) ?? [];
    return !surface.has(entry, path);
  }
  function goneFrom(reports: readonly string[]): string[] {
    const gone = [...new Set(reports.flatMap(promisesIn))].filter(isGone);
    return gone.filter((promise) => !gone.some((other) => isBelow(promise, other)));
  }

  const releases = releasesIn(root);
  const unreadable = releases.filter((commit) => git(root, 'cat-file', '-e', commit) === undefined);
  const broken = goneFrom(releases.map((commit) => reportAt(root, commit)));
  if (broken.length > 0) return [listing('A release exports these, so they must stay:', broken)];

  const commits =
    git(root, 'log', '--full-history', '--format=%H', '--', REPORT)?.split('\n') ?? [];
  const gone = goneFrom([current, ...commits.filter(Boolean).map((each) => reportAt(root, each))]);
  const earlier = (sectionsOf(current).get(WITHDRAWN) ?? []).filter(isGone);
  const removed = gone.filter((each) => !earlier.some((it) => each === it || isBelow(each, it)));

  if (removed.length > 0 && !(write && withdraw)) {
    const mend = 'Put them back, or run "npm run check:surface -- --write --withdraw".';
    return [`${listing('These were exported, and are gone:', removed)}\n${mend}`];
  }

  const withdrawn = [...earlier, ...removed].sort();
  if (withdrawn.length > 0 && unreadable.length > 0) {
    const problem = `Git does not have the release ${unreadable.join(', ')}`;
    return [`${problem}, which may export what was withdrawn. Run "git fetch --unshallow".`];
  }

  const report = printed(new Map([...surface.lines(), [WITHDRAWN, withdrawn]]));
  if (report === current) return [];
  if (!write) return [`${REPORT} is out of date. Run "npm run check:surface -- --write".`];

  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, report);
  return [];
}

function printed(sections: ReadonlyMap<string, readonly string[]>): string {
  const parts = [...sections]
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => [`[${title}]`, ...lines]);
  return `${[HEADER, ...parts].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function sectionsOf(report: string): Map<string, string[]> {
  const sections = new Map<string, string[]>();
  let lines: string[] = [];

  for (const line of report.split(/\r?\n/).filter(Boolean)) {
    const title = /^\[(.+)\]$/.exec(line)?.[1];
    if (title === undefined) lines.push(line);
    else sections.set(title, (lines = []));
  }
  return sections;
}

/** Each is an entry point and a path. A choice of strings, such as error codes, promises each one. */
function promisesIn(report: string): string[] {
  const entries = [...sectionsOf(report)].filter(([title]) => title !== WITHDRAWN);

  return entries.flatMap(([entry, lines]) =>
    lines.flatMap((line) => {
      const [, path, type = ''] = /^(.+?)\??: (.*)/.exec(line) ?? [];
      if (!path) return [];

      const isChoice = /^(zod )?"/.test(type) && !/[<({[]/.test(type);
      const choices = isChoice ? (type.match(/"[^"]*"/g) ?? []) : [];
      return [path, ...choices.map((choice) => `${path}=${choice}`)].map((it) => `${entry} ${it}`);
    }),
  );
}

function isBelow(promise: string, other: string): boolean {
  return promise.startsWith(other) && /^[.[(=]/.test(promise.slice(other.length));
}

function releasesIn(root: string): string[] {
  const folder = join(root, RELEASES);
  return existsSync(folder)
    ? readdirSync(folder).filter((name) => /^[\da-f]{7,40}$/.test(name))
    : [];
}

/** Empty at a commit that has none. */
function reportAt(root: string, commit: string): string {
  return git(root, 'show', `${commit}:./${REPORT}`) ?? '';
}

function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

function listing(heading: string, promises: readonly string[]): string {
  return [heading, ...promises.map((promise) => `- ${promise}`)].join('\n');
}
