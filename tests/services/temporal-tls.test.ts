import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { startStore } from '#tests/support/store.ts';
import { LOOPBACK } from './support/ports.ts';
import { finishes, orderOne, useTemporal } from './temporal-support.ts';

const SERVER_NAME = 'temporal.example.com';

// A server that a setting names may have TLS of its own.
const temporal = useTemporal({ killable: true });

const sockets = [];
let folder, proxy, store;

/** One self-signed certificate serves as the authority, the server's and the client's. */
async function makeCertificate() {
  const files = { cert: join(folder, 'cert.pem'), key: join(folder, 'key.pem') };
  await promisify(execFile)('openssl', [
    ...'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1'.split(' '),
    ...['-subj', `/CN=${SERVER_NAME}`, '-addext', `subjectAltName=DNS:${SERVER_NAME}`],
    ...['-addext', 'basicConstraints=CA:FALSE', '-out', files.cert, '-keyout', files.key],
  ]);
  return files;
}

/** The development server has no TLS, so this demands it, and a client's certificate, in front. */
async function startProxy(files) {
  const [cert, key] = [await readFile(files.cert), await readFile(files.key)];
  const port = Number(temporal.settings.TEMPORAL_ADDRESS.split(':')[1]);

  const options = { cert, key, ca: cert, requestCert: true, ALPNProtocols: ['h2'] };
  const server = createServer(options, (client) => {
    const upstream = connect(port, LOOPBACK);
    sockets.push(client, upstream);
    pipeline(client, upstream, client, () => undefined);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return server;
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'seamline-tls-'));
  const files = await makeCertificate();
  proxy = await startProxy(files);

  store = await startStore({
    env: {
      TEMPORAL_ADDRESS: `${LOOPBACK}:${proxy.address().port}`,
      TEMPORAL_TLS_SERVER_NAME: SERVER_NAME,
      TEMPORAL_TLS_SERVER_CA_CERT_PATH: files.cert,
      TEMPORAL_TLS_CLIENT_CERT_PATH: files.cert,
      TEMPORAL_TLS_CLIENT_KEY_PATH: files.key,
    },
  });
});

afterAll(async () => {
  await store?.stop();
  proxy?.close();
  for (const socket of sockets) socket.destroy();
  await rm(folder, { recursive: true });
});

it('runs a saga on a Temporal that demands mutual TLS', async () => {
  expect(await finishes(store, await orderOne(store), 'PAID')).toBe('temporal');
});
