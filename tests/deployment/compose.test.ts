import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '#platform/project/package.ts';

const text = readFileSync(join(PACKAGE_ROOT, 'docker-compose.yml'), 'utf8');
const { services } = parse(text, { merge: true });
const profiles = [...new Set(Object.values(services).flatMap((each) => each.profiles ?? []))];

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'seamline-compose-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function choose(...chosen) {
  const script = join(PACKAGE_ROOT, 'deploy/compose-settings.js');
  return spawnSync(process.execPath, [script, ...chosen], { cwd: folder, encoding: 'utf8' });
}

const written = () => parseEnv(readFileSync(join(folder, '.env'), 'utf8'));

describe('the compose file', () => {
  it('publishes ports on loopback alone', () => {
    const ports = Object.values(services).flatMap((each) => each.ports ?? []);

    expect(ports).toContain('127.0.0.1:4000:4000');
    expect(ports.filter((port) => !port.startsWith('127.0.0.1:'))).toEqual([]);
  });

  it('holds no password, and needs only what the settings script writes', () => {
    const passwords = Object.values(services)
      .flatMap((each) => Object.entries(each.environment ?? {}))
      .filter(([name, value]) => /PASSWORD|SECRET|TOKEN/.test(name) || value.includes('@postgres'));
    expect(passwords.filter(([, value]) => !/\$\{\w+:\?/.test(value))).toEqual([]);

    choose();
    const required = [...text.matchAll(/\$\{(\w+):\?/g)].map(([, name]) => name);
    expect(required).toContain('POSTGRES_PASSWORD');
    expect(Object.keys(written())).toEqual(expect.arrayContaining(required));
  });
});

describe('the settings script', () => {
  it('points the store at the server of each profile', () => {
    expect(choose(...profiles).status).toBe(0);

    const { COMPOSE_PROFILES, ...settings } = written();
    expect(COMPOSE_PROFILES.split(',')).toEqual(profiles);

    const { POSTGRES_VIA, REDIS_URL, KAFKA_BROKERS, TEMPORAL_ADDRESS } = settings;
    const urls = [REDIS_URL, settings.OTEL_EXPORTER_OTLP_ENDPOINT].map((url) => new URL(url).host);
    const hosts = [POSTGRES_VIA, KAFKA_BROKERS, TEMPORAL_ADDRESS, ...urls];
    expect(Object.keys(services)).toEqual(
      expect.arrayContaining(hosts.map((host) => host.split(':')[0])),
    );
  });

  it('keeps the secrets and lines of your own when the profiles change', () => {
    choose('redis', 'kafka');
    const { REDIS_URL, ...first } = written();
    appendFileSync(join(folder, '.env'), 'SEAMLINE_CURRENCY=EUR\n');
    choose('kafka');

    expect(REDIS_URL).toBeDefined();
    expect(written()).toEqual({ ...first, COMPOSE_PROFILES: 'kafka', SEAMLINE_CURRENCY: 'EUR' });
  });

  it('makes new secrets for each store, which only their owner can read', () => {
    choose();
    const first = written();
    rmSync(join(folder, '.env'));
    choose();

    expect(written().SEAMLINE_SECRET).not.toBe(first.SEAMLINE_SECRET);
    expect(statSync(join(folder, '.env')).mode & 0o777).toBe(0o600);
  });

  it('refuses a profile that does not exist, and writes nothing', () => {
    expect(choose('mysql')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"mysql"'),
    });
    expect(written).toThrow('ENOENT');
  });
});
