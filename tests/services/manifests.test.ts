import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { expect, it } from '@jest/globals';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '#platform/project/package.ts';

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), 'utf8');

function check(schema, text) {
  const args = ['--builtin-schema', schema, '--default-filetype', 'yaml', '-'];
  const { error, status, stdout } = spawnSync('check-jsonschema', args, { input: text });
  if (error) throw error;
  return { status, output: stdout.toString() };
}

it.each([
  ['docker-compose.yml', 'compose-spec', 'ports:'],
  ['.github/workflows/test.yml', 'github-workflows', 'runs-on:'],
])('%s fits the schema %s, and would not with a misspelt key', (path, schema, key) => {
  expect(check(schema, read(path))).toEqual({ status: 0, output: expect.stringContaining('ok') });

  const misspelt = check(schema, read(path).replace(key, `mis${key}`));
  expect(misspelt).toEqual({ status: 1, output: expect.stringContaining('validation errors') });
});

it("Kamal's secrets are those that its configurations ask for, and hold no value", () => {
  const asked = ['store', 'orders'].flatMap((name) => {
    const { registry, env } = parse(read(`deploy/kamal/${name}.yml`));
    return [...registry.username, ...registry.password, ...env.secret];
  });

  const fromEnvironment = Object.fromEntries(asked.map((name) => [name, `$${name}`]));
  expect(parseEnv(read('deploy/kamal/secrets'))).toEqual(fromEnvironment);
});
