// Writes the .env of docker-compose.yml in the current folder, for the profiles that are named.
// Run again, it changes the profiles, and keeps the secrets and every line of your own.
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const FILE = '.env';

/** A profile only starts its server. These settings make the store use it. */
const PROFILES = {
  pgbouncer: { POSTGRES_VIA: 'pgbouncer' },
  redis: { REDIS_URL: 'redis://redis:6379' },
  kafka: { KAFKA_BROKERS: 'kafka:9092' },
  temporal: { TEMPORAL_ADDRESS: 'temporal:7233' },
  jaeger: { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://jaeger:4318' },
  prometheus: {},
  grafana: {},
  orders: {},
};

const SECRETS = [
  'POSTGRES_PASSWORD',
  'GRAFANA_PASSWORD',
  'SEAMLINE_SECRET',
  'SEAMLINE_METRICS_TOKEN',
  'SEAMLINE_ADMIN_PASSWORD',
];

const FIRST_LINES = ['SEAMLINE_ADMIN_EMAIL=admin@example.com', 'SEAMLINE_PAYMENT_PROVIDER=test'];

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PROFILES, name));
if (unknown !== undefined) {
  const names = Object.keys(PROFILES).join(', ');
  console.error(`There is no profile "${unknown}". Expected any of ${names}.`);
  process.exit(1);
}

const before = existsSync(FILE) ? readFileSync(FILE, 'utf8').trimEnd().split('\n') : FIRST_LINES;
const ofAnyProfile = Object.keys(PROFILES).flatMap(linesOf);
const kept = before.filter(
  (line) => !ofAnyProfile.includes(line) && !sets(line, 'COMPOSE_PROFILES'),
);

const newSecrets = SECRETS.filter((name) => !kept.some((line) => sets(line, name))).map(
  (name) => `${name}=${randomBytes(24).toString('hex')}`,
);

const lines = [...kept, ...newSecrets, `COMPOSE_PROFILES=${chosen}`, ...chosen.flatMap(linesOf)];
writeFileSync(FILE, `${lines.join('\n')}\n`, { mode: 0o600 });
console.log(`Wrote ${FILE}. Now run: docker compose up --build --detach`);

function linesOf(profile) {
  return Object.entries(PROFILES[profile]).map(([name, value]) => `${name}=${value}`);
}

function sets(line, name) {
  return line.startsWith(`${name}=`);
}
