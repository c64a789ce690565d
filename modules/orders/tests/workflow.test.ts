import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { Runtime, Worker } from '@temporalio/worker';
import { createLogger } from '#platform/telemetry/logger.ts';
import { bundleOf } from '#platform/temporal/bundle.ts';
import { sdkLogger } from '#platform/temporal/sdk-logger.ts';
import { readTemporalSettings } from '#platform/temporal/settings.ts';
import { copyProject } from '#tests/support/project-copy.ts';

const WORKFLOW = new URL('../saga/temporal/workflow.ts', import.meta.url);
const HISTORIES = new URL('histories/', import.meta.url);

const recorded = (name) => readFileSync(new URL(name, HISTORIES), 'utf8');

describe('the saga workflow', () => {
  let workflowBundle;
  const replay = (text) => Worker.runReplayHistory({ workflowBundle }, JSON.parse(text));

  beforeAll(async () => {
    const log = createLogger({ SEAMLINE_LOG_LEVEL: 'silent' });
    Runtime.install({ logger: sdkLogger(log), telemetryOptions: { logging: { forward: {} } } });
    workflowBundle = await bundleOf(WORKFLOW, log);
  });

  it.each(readdirSync(HISTORIES))('replays the recorded history %s', async (name) => {
    await expect(replay(recorded(name))).resolves.toBeUndefined();
  });

  it('does not replay a history in which it did something else', async () => {
    const other = recorded('v1-expired.json').replace('"endPaymentWait"', '"makeMove"');
    await expect(replay(other)).rejects.toThrow(/nondeterminism/i);
  });

  it('is bundled from a copy under node_modules, which loads no SDK until it is needed', async () => {
    await using copy = await copyProject('node_modules/seamline');
    const script = `
      import { createRequire } from 'node:module';
      await import('./bin/load-typescript.js');
      await import('./app/server.ts');
      const { commerceModules: modules } = await import('./app/modules.ts');
      const loaded = Object.keys(createRequire(import.meta.url).cache);

      const { bundleOf } = await import('./platform/temporal/bundle.ts');
      const { file } = modules.find(({ name }) => name === 'orders').workflows;
      const { code } = await bundleOf(file, { ...console, debug() {} });

      console.log(JSON.stringify({
        sdkFiles: loaded.filter((path) => path.includes('@temporalio')),
        hasWorkflow: code.includes('async function orderSaga'),
      }));
    `;

    const { stdout, ...ending } = await copy.node(['--input-type=module', '--eval', script]);
    expect(ending).toMatchObject({ code: 0 });
    expect(JSON.parse(stdout)).toEqual({ sdkFiles: [], hasWorkflow: true });
  });
});

describe("Temporal's settings", () => {
  const read = (given) =>
    readTemporalSettings({ TEMPORAL_ADDRESS: 'localhost:7233', ...given }, 'orders');

  it('turn TLS on with a credential, unless told not to', () => {
    expect(read({}).connection.tls).toBe(false);
    expect(read({ TEMPORAL_API_KEY: 'key' }).connection.tls).toEqual({});
    expect(read({ TEMPORAL_API_KEY: 'key', TEMPORAL_TLS: 'off' }).connection.tls).toBe(false);
  });

  it.each([
    [{ TEMPORAL_ADDRESS: 'https://localhost' }, 'TEMPORAL_ADDRESS: expected a host and port'],
    [{ TEMPORAL_TLS_SERVER_CA_CERT_PATH: 'missing.pem' }, 'expected the path of a readable file'],
    [{ TEMPORAL_TLS_CLIENT_CERT_PATH: 'package.json' }, 'KEY_PATH: expected both'],
  ])('refuse %j', (given, problem) => {
    expect(() => read(given)).toThrow(problem);
  });
});
