import { spawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chown, cp, lstat, mkdir, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { OperatorError } from '../../kernel/errors.ts';
import { findInstallation } from './binaries.ts';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const NOBODY = { uid: 65534, gid: 65534 };

/** Runs PostgreSQL's programs on one folder. */
export interface Programs {
  /** The path by which the programs reach a file in that folder. */
  pathTo(name: string): string;
  /** Hands a file in that folder to the user that they run as. */
  handOver(name: string): Promise<void>;
  run(program: 'initdb' | 'pg_ctl', args: string[]): Promise<void>;
}

export async function programsFor(folder: string): Promise<Programs> {
  const installation = await findInstallation();
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if (process.getuid?.() === 0) return programsAsNobody(installation, folder);

  return {
    pathTo: (name) => join(folder, name),
    handOver: () => Promise.resolve(),
    run: (program, args) => run(join(installation, 'bin', program), args, {}),
  };
}

/**
 * `nobody` may be unable to enter the folders above ours, and we must not open them up. So the
 * programs inherit our folder as descriptor 3 and, on Linux, reach it by that.
 */
async function programsAsNobody(installation: string, folder: string): Promise<Programs> {
  await chown(folder, NOBODY.uid, NOBODY.gid);
  const reachable = nobodyCanRun(installation) ? installation : await publicCopyOf(installation);

  return {
    pathTo: (name) => join(process.platform === 'linux' ? '/proc/self/fd/3' : folder, name),
    handOver: (name) => chown(join(folder, name), NOBODY.uid, NOBODY.gid),
    async run(program, args) {
      await using handle = await open(folder);
      await run(join(reachable, 'bin', program), args, { ...NOBODY, cwd: '/' }, handle.fd);
    },
  };
}

function nobodyCanRun(installation: string): boolean {
  return (
    spawnSync(join(installation, 'bin', 'postgres'), ['--version'], { ...NOBODY, cwd: '/' })
      .status === 0
  );
}

/** PostgreSQL resolves the real path of its programs, so those have to be copied into the open. */
async function publicCopyOf(installation: string): Promise<string> {
  const { version } = createRequire(import.meta.url)(join(installation, '..', 'package.json')) as {
    version: string;
  };
  const copy = `/var/tmp/seamline-postgres-${version}`;

  if (!(await lstat(copy).catch(() => undefined))) {
    const draft = await mkdtemp(`${copy}-`);
    await cp(installation, draft, { recursive: true, verbatimSymlinks: true });
    spawnSync('chmod', ['-R', 'a+rX', draft]);
    // The rename fails only if another process made the copy first.
    await rename(draft, copy).catch(() => rm(draft, { recursive: true }));
  }

  const found = await lstat(copy);
  if (found.uid !== 0 || !found.isDirectory()) {
    throw new OperatorError(`${copy} does not belong to root. Remove it and start again.`);
  }
  return copy;
}

async function run(
  program: string,
  args: string[],
  options: SpawnOptions,
  ...descriptors: number[]
): Promise<void> {
  const child = spawn(program, args, {
    ...options,
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
    stdio: ['ignore', 'ignore', 'pipe', ...descriptors],
  });

  const complaint = child.stderr ? text(child.stderr) : '';
  const [code] = (await once(child, 'exit')) as [number | null];
  if (code !== 0) throw new Error((await complaint).trim());
}
