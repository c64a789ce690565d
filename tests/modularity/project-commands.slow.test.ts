import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { mkdir, mkdtemp, realpath, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { PACKAGE_ROOT } from '#platform/project/package.ts';
import { clientOf } from '#tests/support/clients.ts';
import { eventually } from '#tests/support/eventually.ts';
import { runSeamline, spawnSeamline } from '#tests/support/processes.ts';

const CONFIG = 'seamline.config.ts';
const NOTES = 'modules/notes';
const SLOW_MS = 300_000;

let folder, root;

const at = (path) => join(root, path);
const read = (path) => readFileSync(at(path), 'utf8');
const write = (path, content) => writeFileSync(at(path), content);
const seamline = (...args) => {
  const { SEAMLINE_TEST_DATABASE_URL } = process.env;
  return runSeamline(args, { SEAMLINE_TEST_DATABASE_URL }, { cwd: root });
};

const restorers = [];
afterEach(() => restorers.splice(0).forEach((restore) => restore()));

function changeForTest(path, change) {
  const before = read(path);
  write(path, change(before));
  restorers.push(() => write(path, before));
}

// A product that is no shop, with the link that npm makes for a dependency on a path.
beforeAll(async () => {
  folder = await realpath(await mkdtemp(join(tmpdir(), 'seamline-project-')));
  root = join(folder, 'my shop');
  expect(await runSeamline(['init', 'my shop'], {}, { cwd: folder })).toMatchObject({ code: 0 });
  await mkdir(at('node_modules'));
  await symlink(PACKAGE_ROOT, at('node_modules/seamline'));
  for (const name of ['node_modules/graphql', 'node_modules/@types']) {
    await symlink(join(PACKAGE_ROOT, name), at(name));
  }

  write(CONFIG, 'export default { commerce: false };\n');
  expect(await seamline('new', 'module', 'notes')).toMatchObject({ code: 0, stderr: '' });
}, SLOW_MS);

afterAll(() => rm(folder, { recursive: true }));

test('a project from a clone depends on its path', () => {
  expect(JSON.parse(read('package.json'))).toMatchObject({
    name: 'my-shop',
    dependencies: { seamline: `file:${PACKAGE_ROOT.slice(0, -1)}` },
  });
});

describe('seamline new module', () => {
  test('needs no catalog, and its tests pass', async () => {
    const { code, stdout } = await seamline('test', NOTES, '--test-reporter=tap');

    expect([code, stdout]).toEqual([0, expect.stringContaining('# pass 2')]);
    expect(readdirSync(at('schema/events'))).toEqual(['notes.json']);
  });

  test(
    'passes the compiler, which reads Seamline through the link',
    () => {
      const tsc = join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc');

      const { status, stdout } = spawnSync(process.execPath, [tsc], {
        cwd: root,
        encoding: 'utf8',
      });

      expect([stdout, status]).toEqual(['', 0]);
    },
    SLOW_MS,
  );

  test('takes back the schema and the config when a later step fails', async () => {
    const state = () => [
      read(CONFIG),
      read('schema/api.graphql'),
      readdirSync(at('schema/events')),
    ];
    const before = state();
    changeForTest('codegen.yml', () => 'generates: [');

    const { code, stderr } = await seamline('new', 'module', 'tasks');

    expect([code, stderr]).toEqual([1, expect.stringContaining('not made. codegen.yml')]);
    expect(state()).toEqual(before);
    expect(readdirSync(at('modules'))).toEqual(['notes']);
  });

  test('says which lines to add to a config whose list is computed', async () => {
    changeForTest(CONFIG, (text) => text.replace('[notes]', '[notes].slice()'));

    const { code, stdout } = await seamline('new', 'module', 'tasks');
    rmSync(at('modules/tasks'), { recursive: true });

    expect([code, stdout]).toEqual([0, expect.stringContaining('import { tasks } from')]);
  });
});

test('seamline test fails if a test does, or if there is none', async () => {
  write('failing.test.ts', 'throw new Error();');

  expect(await seamline('test', 'failing.test.ts')).toMatchObject({ code: 1 });
  expect((await seamline('test', 'absent')).stderr).toBe('There is no test at absent.\n');
});

test('seamline generate finds and mends files that are missing, stale or left over', async () => {
  const paths = [`${NOTES}/resolvers.generated.ts`, 'schema/api.graphql'];
  const before = paths.map(read);
  changeForTest(`${NOTES}/access.ts`, (text) =>
    text.replace('type { Resolvers }', '{ type Resolvers }'),
  );
  rmSync(at(paths[0]));
  write(paths[1], '<<<<<<< HEAD');
  write('schema/events/removed.json', '{}');

  const { code, stderr } = await seamline('generate', '--check');
  expect(code).toBe(1);
  expect(stderr.match(/\S+(?= is out of date)/g)).toEqual([...paths, 'schema/events/removed.json']);
  expect(existsSync(at(paths[0]))).toBe(false);

  expect(await seamline('generate')).toMatchObject({ code: 0 });
  expect(paths.map(read)).toEqual(before);
  expect(readdirSync(at('schema/events'))).toEqual(['notes.json']);
});

describe('seamline dev', () => {
  const STILL_RUNS = 'The last code that worked still runs.';
  const postgresPid = () => read('.seamline/postgres/data/postmaster.pid').split('\n')[0];
  let dev, guest;

  /** Saves a file, and returns all that is printed up to `last`. */
  function save(path, content, last = 'Reloaded in') {
    Object.assign(dev.output, { stdout: '', stderr: '' });
    write(path, content);
    return printed(last);
  }

  const printed = (text) =>
    eventually(() => {
      const output = dev.output.stdout + dev.output.stderr;
      expect(output).toContain(text);
      return output;
    });

  const migration = (sql) => `import { Migration } from 'seamline';
    export default class extends Migration { up() { this.addSql("${sql}"); } }`;

  test('waits for a project that is broken from the start', async () => {
    const config = read(CONFIG);
    write(CONFIG, config.replace('commerce', 'comerce'));
    dev = spawnSeamline(['dev'], { PORT: '0' }, { cwd: root });

    expect(await printed('The store is not running.')).toContain(`${CONFIG}, at comerce`);

    guest = clientOf(/running at (\S+)\/graphql/.exec(await save(CONFIG, config, '/graphql'))[1]);
    await guest.mutate('addNote', { text: 'Kept.' });
  });

  afterAll(() => {
    dev.child.kill();
    return dev.ended;
  });

  test('generates and serves a saved schema, on the same PostgreSQL', async () => {
    const postgres = postgresPid();
    const schema = `${NOTES}/schema.graphql`;

    await save(schema, `${read(schema)}extend type Note { mood: String }\n`);

    expect(await guest.query('{ notes { text mood } }')).toEqual({
      notes: [{ text: 'Kept.', mood: null }],
    });
    expect(read(`${NOTES}/resolvers.generated.ts`)).toContain('mood');
    expect(read('schema/api.graphql')).toContain('mood');
    expect(postgresPid()).toBe(postgres);
  });

  test.each(['resolvers.ts', 'schema.graphql'])('outlives a broken %s', async (name) => {
    const path = `${NOTES}/${name}`;
    const sound = read(path);

    expect(await save(path, `}\n${sound}`, STILL_RUNS)).toContain(`${path}:1`);
    expect((await guest.query('{ notes { text } }')).notes).toHaveLength(1);
    await save(path, sound);
  });

  test('outlives a migration that fails, and applies it once it is mended', async () => {
    const path = `${NOTES}/storage/migrations/999901010000-shout.ts`;

    const failure = await save(path, migration('update notes.absent set text = 1'), STILL_RUNS);
    expect(failure).toMatch(/The migration \S+ of notes failed.*"notes.absent" does not exist/s);

    await save(path, migration('update notes.notes set text = upper(text)'));
    expect(await guest.query('{ notes { text } }')).toEqual({ notes: [{ text: 'KEPT.' }] });
  });

  test('starts a module that has no migrations', async () => {
    await mkdir(at('hello'));
    write('hello/schema.graphql', 'type Query { hello: String }');
    const hello = `defineModule({
      name: 'hello',
      folder: new URL('./hello/', import.meta.url),
      resolvers: { Query: { hello: () => 'Hello.' } },
      access: { Query: { hello: anyone } },
    })`;

    const config = read(CONFIG).replace('[notes]', `[notes, ${hello}]`);
    await save(CONFIG, `import { anyone, defineModule } from 'seamline';\n${config}`);

    await eventually(async () => expect((await guest.query('{ hello }')).hello).toBe('Hello.'));
  });

  test('stops the server and PostgreSQL on Ctrl-C', async () => {
    dev.child.kill('SIGINT');

    // Its output closes only when every process that it started has ended.
    expect(await dev.ended).toMatchObject({ code: 0 });
    expect(postgresPid).toThrow('ENOENT');
  });
});
