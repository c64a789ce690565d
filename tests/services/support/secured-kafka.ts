import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { recipe } from './kafka.ts';
import { startNative } from './native.ts';
import { freePorts, LOOPBACK } from './ports.ts';

const [USERNAME, PASSWORD] = ['shop', 'test-password'];

/** One self-signed certificate, which is the broker's, the client's and their authority. */
async function makeCertificate(folder) {
  const [cert, key, both] = ['cert', 'key', 'both'].map((name) => join(folder, `${name}.pem`));
  await promisify(execFile)('openssl', [
    ...[
      'req',
      '-x509',
      '-newkey',
      'rsa:2048',
      '-nodes',
      '-days',
      '1',
      '-out',
      cert,
      '-keyout',
      key,
    ],
    ...['-subj', '/CN=localhost', '-addext', `subjectAltName=DNS:localhost,IP:${LOOPBACK}`],
  ]);
  await writeFile(both, Buffer.concat([await readFile(key), await readFile(cert)]));
  return { cert, key, both };
}

/** A broker on this machine that asks for TLS, a client certificate and a SCRAM password. */
export async function startSecuredKafka() {
  const { port: securedPort } = await freePorts();
  const secured = `SECURED://${LOOPBACK}:${securedPort}`;
  let files;

  async function native(place) {
    files = await makeCertificate(place.folder);
    const own = `PLAINTEXT://${LOOPBACK}:${place.port}`;
    const overrides = {
      listeners: `${own},CONTROLLER://${LOOPBACK}:${place.innerPort},${secured}`,
      'advertised.listeners': `${own},${secured}`,
      'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SECURED:SASL_SSL',
      'sasl.enabled.mechanisms': 'SCRAM-SHA-512',
      'listener.name.secured.scram-sha-512.sasl.jaas.config':
        'org.apache.kafka.common.security.scram.ScramLoginModule required;',
      'listener.name.secured.ssl.client.auth': 'required',
      'ssl.keystore.type': 'PEM',
      'ssl.keystore.location': files.both,
      'ssl.truststore.type': 'PEM',
      'ssl.truststore.location': files.cert,
    };
    const user = `SCRAM-SHA-512=[name=${USERNAME},password=${PASSWORD}]`;
    return recipe.native(place, overrides, ['--add-scram', user]);
  }

  const settingsAt = () => ({
    KAFKA_BROKERS: `${LOOPBACK}:${securedPort}`,
    KAFKA_TLS_SERVER_CA_CERT_PATH: files.cert,
    KAFKA_TLS_CLIENT_CERT_PATH: files.cert,
    KAFKA_TLS_CLIENT_KEY_PATH: files.key,
    KAFKA_SASL_MECHANISM: 'scram-sha-512',
    KAFKA_SASL_USERNAME: USERNAME,
    KAFKA_SASL_PASSWORD: PASSWORD,
  });

  return startNative({ ...recipe, native, settingsAt });
}
