import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { buildSchema, isIntrospectionType, isSpecifiedScalarType } from 'graphql';
import { z } from 'zod';
import { commerceModules as modules } from '#app/modules.ts';
import { checkManifest } from '#gateway/persisted/manifest.ts';
import { storeDocuments } from '#gateway/persisted/stored-documents.ts';
import { breakingChanges } from '#ops/schema/breaking-changes.ts';
import { checkSchema } from '#ops/schema/check.ts';
import { printedSchema } from '#ops/schema/print.ts';
import { executableApiOf, schemaFiles } from '#ops/schema/schema-files.ts';
import { batchRead, defineContract } from '#platform/kernel/contract.ts';
import { defineEvent } from '#platform/kernel/message.ts';
import { withPlatformSchema } from '#platform/runtime/platform-schema.ts';
import { createDatabase } from '#tests/support/database.ts';
import { runSeamline } from '#tests/support/processes.ts';

const files = schemaFiles(modules);
const identity = modules.find(({ name }) => name === 'identity');

it('describes every type and field of the API', () => {
  const api = buildSchema(files.get('api.graphql'));
  const roots = [api.getQueryType(), api.getMutationType(), api.getSubscriptionType()];
  const types = Object.values(api.getTypeMap()).filter((type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type));

  const described = types.flatMap((type) => [
    ...(roots.includes(type) ? [] : [[type.name, type.description]]),
    ...Object.values(type.getFields?.() ?? {}).map(({ name, description }) => [`${type.name}.${name}`, description]),
  ]);
  expect(described.length).toBeGreaterThan(100);
  expect(described.filter(([, description]) => !description?.trim()).map(([name]) => name)).toEqual([]);
});

describe('seamline schema print', () => {
  it('prints the API', async () => {
    expect(await runSeamline(['schema', 'print'])).toMatchObject({ code: 0, stdout: files.get('api.graphql') });
  });

  it('prints the supergraph, or one subgraph', () => {
    expect(printedSchema(modules, { supergraph: true })).toContain('enum join__Graph');
    expect(printedSchema(modules, { subgraph: 'identity' })).toMatch(/type Account @key/);
    expect(() => printedSchema(modules, { subgraph: 'nothing' })).toThrow('Expected one of identity');
  });
});

describe('a change to a contract or an event', () => {
  const shape = { id: z.string().max(10), note: z.string().optional(), kind: z.enum(['a', 'b']) };

  function filesWith({ input, output, data, version = 1 }) {
    const read = batchRead({ version, key: z.object({ ...shape, ...input }), value: z.object({ ...shape, ...output }) });
    const event = defineEvent('identity.Seen', { version: 1, key: 'id', data: z.object({ ...shape, ...data }) });
    return schemaFiles([{ ...identity, provides: defineContract('identity', { read }), publishes: [event] }]);
  }

  const before = filesWith({});

  it.each([
    [{ input: { extra: z.string() } }, 'input.extra is now required'],
    [{ input: { id: z.string().max(5) } }, 'input.id has a different maxLength'],
    [{ input: { kind: z.enum(['a']) } }, 'input.kind may no longer be b'],
    [{ output: { id: z.string().max(10).nullable() } }, 'output.id may now be null'],
    [{ output: { id: z.string().max(10).optional() } }, 'output.id may now be missing'],
    [{ output: { kind: z.enum(['a', 'b', 'c']) } }, 'output.kind may now be c'],
    [{ version: 2 }, 'version 2 replaced version 1'],
  ])('breaks callers: %#', async (change, expected) => {
    expect(await breakingChanges(before, filesWith(change))).toEqual([`Contract identity.read: ${expected}`]);
  });

  it.each([
    [{ data: { id: z.int() } }, 'data.id may now be integer'],
    [{ data: { extra: z.string() } }, 'data.extra is now required'],
  ])('breaks listeners: %#', async (change, expected) => {
    expect(await breakingChanges(before, filesWith(change))).toContain(`Event identity.Seen: ${expected}`);
  });

  it('breaks nothing by taking more and giving more', async () => {
    const after = filesWith({
      input: { extra: z.string().optional(), id: z.string().max(20).nullable() },
      output: { extra: z.string(), kind: z.literal('a') },
      data: { extra: z.string().optional() },
    });
    expect(await breakingChanges(before, after)).toEqual([]);
  });

  it('breaks by removing a field, an operation or an event', async () => {
    expect(await breakingChanges(filesWith({ output: { extra: z.array(z.int()).optional() } }), before)).toEqual([
      'Contract identity.read: output.extra was removed',
    ]);
    expect(await breakingChanges(before, schemaFiles([identity]))).toEqual([
      'Contract identity.read: it was removed',
      'Event identity.Seen: it was removed',
    ]);
  });
});

describe('seamline schema check', () => {
  let project;
  let database;

  beforeAll(async () => {
    database = await createDatabase();
    project = await mkdtemp(join(tmpdir(), 'seamline-schema-'));
    for (const [path, content] of files) {
      await mkdir(dirname(join(project, 'schema', path)), { recursive: true });
      await writeFile(join(project, 'schema', path), content);
    }
  });
  afterAll(() => Promise.all([database.drop(), rm(project, { recursive: true })]));

  const check = (options = {}) =>
    checkSchema({ environment: { SEAMLINE_DATA_DIR: join(project, 'none') }, modules, project, ...options });

  it('compares with the files where there is no git, and says that it found no store', async () => {
    expect(await check()).toMatch(/against the files in schema\/\. No store was found/);
  });

  it('fails when a field that a pushed document uses is removed, and names the client', async () => {
    const git = (...args) => execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd: project, stdio: 'ignore' });
    git('init');
    git('add', '.');
    git('commit', '--message', 'Release');
    git('tag', 'v1');

    const environment = { DATABASE_URL: database.url };
    expect(await check({ environment })).toContain('Trusted documents checked: 0.');

    const api = executableApiOf(modules);
    await withPlatformSchema(environment, async (pool) => {
      await storeDocuments(pool, 'mobile', checkManifest(api, [{ id: 'm1', body: 'query Role { me { isStaff } }' }]));
      await storeDocuments(pool, 'web', checkManifest(api, [{ id: 'w1', body: 'query Me { me { id } }' }]));
    });
    expect(await check({ environment, against: 'v1' })).toBe('No breaking changes against v1. Trusted documents checked: 2.');

    const source = await readFile(new URL('schema.graphql', identity.folder), 'utf8');
    await writeFile(join(project, 'schema.graphql'), source.replace(/(type Account [^}]*)isStaff:/, '$1worksHere:'));
    const { isStaff, ...others } = identity.resolvers.Account;
    const resolvers = { ...identity.resolvers, Account: { ...others, worksHere: isStaff } };
    const renamed = { ...identity, resolvers, folder: pathToFileURL(`${project}/`) };
    const changed = modules.map((module) => (module === identity ? renamed : module));

    const { message } = await check({ environment, against: 'v1', modules: changed }).catch((error) => error);
    expect(message).toMatch(/- API Account\.isStaff: .*removed/);
    expect(message).toContain('- Client mobile, Role (m1): Cannot query field "isStaff"');
    expect(message).not.toContain('Client web');
  });

  it('fails on a ref that git does not know', async () => {
    const { code, stderr } = await runSeamline(['schema', 'check', '--against', 'no-such-ref']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('Cannot read schema/ at no-such-ref')]);
  });
});
