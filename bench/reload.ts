// How long `seamline dev` takes from a saved file to a store that serves it. With a folder, it
// measures that installed project, in which it makes a module. Without one, a project linked to this clone.
import { execFileSync, spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { appendFile, mkdir, mkdtempDisposable, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { COMMAND_FILE, PACKAGE_ROOT } from '#platform/project/package.ts';

const ROUNDS = 3;

/** A person's time between saves, in which the next spare process loads. */
const PAUSE_MS = 8000;

const MODULE = 'modules/reloads';

const SAVES: Record<string, (round: number) => Promise<void>> = {
  'a resolver': () => appendFile(`${MODULE}/resolvers.ts`, '// Saved.\n'),
  'a schema': (round) =>
    appendFile(`${MODULE}/schema.graphql`, `extend type Reload { field${round}: Int }\n`),
  'the config': () => appendFile('seamline.config.ts', '// Saved.\n'),
  'a new migration': (round) =>
    writeFile(
      `${MODULE}/storage/migrations/99990101000${round}-column.ts`,
      `import { Migration } from 'seamline';
      export default class extends Migration {
        override up() { this.addSql('alter table reloads.reloads add column${round} int'); }
      }`,
    ),
};

await using temporary = await mkdtempDisposable(join(tmpdir(), 'seamline-reload-'));
process.chdir(process.argv[2] ?? (await linkedProject(join(temporary.path, 'shop'))));

const seamline = resolve('node_modules/seamline/bin/seamline.js');
execFileSync(process.execPath, [seamline, 'new', 'module', 'reloads']);

const dev = spawn(process.execPath, [seamline, 'dev'], {
  env: { PATH: process.env.PATH, PORT: '0', SEAMLINE_DATA_DIR: join(temporary.path, 'data') },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const ended = once(dev, 'exit');
const lines = on(createInterface(dev.stdout), 'line', { close: ['close'] });

try {
  await running();
  for (const [name, save] of Object.entries(SAVES)) {
    const seconds: string[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      await sleep(PAUSE_MS);
      const savedAt = performance.now();
      await save(round);
      await running();
      seconds.push(((performance.now() - savedAt) / 1000).toFixed(2));
    }
    console.log(`${name.padEnd(18)}${seconds.join('  ')} s`);
  }
} finally {
  dev.kill();
  await ended;
}

async function linkedProject(folder: string): Promise<string> {
  execFileSync(process.execPath, [COMMAND_FILE, 'init', folder]);
  await mkdir(join(folder, 'node_modules'));
  await symlink(PACKAGE_ROOT, join(folder, 'node_modules/seamline'));
  return folder;
}

async function running(): Promise<void> {
  const line = (await lines.next()) as IteratorResult<[string]>;
  if (line.done) throw new Error('seamline dev has ended.');
  if (!line.value[0].includes('running at')) await running();
}
