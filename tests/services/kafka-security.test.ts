import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Cluster } from '#platform/kafka/cluster.ts';
import { readKafkaSettings } from '#platform/kafka/settings.ts';
import { newId } from '#platform/kernel/ids.ts';
import { createLogger } from '#platform/telemetry/logger.ts';
import { eventually } from '#tests/support/eventually.ts';
import { startSecuredKafka } from './support/secured-kafka.ts';

const TOPIC = 'orders.events';

let kafka;
beforeAll(async () => void (kafka = await startSecuredKafka()));
afterAll(() => kafka?.stop());

function clusterWith(changes = {}) {
  const settings = readKafkaSettings({ ...kafka.settings, KAFKA_PARTITIONS: '1', ...changes });
  return new Cluster(settings, [TOPIC], createLogger({}));
}

function publishOn(cluster) {
  const event = {
    id: newId(),
    type: 'orders.Test',
    version: 1,
    key: 'a',
    payload: {},
    headers: {},
  };
  return cluster.publish(TOPIC, [event]);
}

it('publishes over TLS with a client certificate and a password', async () => {
  using cluster = clusterWith();

  await eventually(() => publishOn(cluster));

  const [{ high }] = await cluster.extentsOf(TOPIC);
  expect(Number(high)).toBeGreaterThan(0);
});

it.each([
  ['a wrong password', { KAFKA_SASL_PASSWORD: 'wrong' }, /authentication failed/i],
  ['a broker that it has no reason to trust', { KAFKA_TLS_SERVER_CA_CERT_PATH: '' }, /self-signed/],
])('publishes nothing with %s, and says why', async (_case, changes, reason) => {
  using cluster = clusterWith(changes);

  await eventually(() =>
    expect(publishOn(cluster)).rejects.toMatchObject({
      code: 'SERVICE_UNAVAILABLE',
      cause: { message: expect.stringMatching(reason) },
    }),
  );
});
