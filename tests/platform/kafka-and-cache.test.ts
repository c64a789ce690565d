import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { ChangeStockBatch } from 'seamline/modules/inventory';
import { textOf, valueOf } from '#platform/cache/row-text.ts';
import { openKafka } from '#platform/kafka/open-kafka.ts';
import { envelopeOf, inRequests, recordOf } from '#platform/kafka/records.ts';
import { readKafkaSettings } from '#platform/kafka/settings.ts';
import { envelopeSchema } from '#platform/messaging/envelope.ts';
import { openRedis } from '#platform/redis/open-redis.ts';

const SEEDED = { seed: 4, numRuns: 300 };
const EVENTS = { topic: 'orders.events' };
const INBOUND = { topic: 'inventory.ChangeStockBatch', inbound: ChangeStockBatch };

const read = (source, value, { offset = '0', headers = {} } = {}) =>
  envelopeOf(source, 0, { value: Buffer.from(value), offset, timestamp: '1', headers });

const change = (id, reference = 'a') => JSON.stringify({ id, payload: { reference, quantity: 1 } });

describe('a Kafka record', () => {
  const event = {
    id: '0198c0de-0000-7000-8000-000000000000',
    type: 'orders.OrderPlaced',
    version: 1,
    key: 'ü',
    payload: { total: '1.00' },
    headers: { correlationId: 'abc', traceparent: '00-ab-cd-01' },
  };

  it('gives back the event that it was made from', () => {
    const { value, headers } = recordOf(event);
    expect(read(EVENTS, value, { headers })).toEqual(event);
  });

  it('always gives something that an inbox can store', async () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'ü', '\0', '\ud800', '😀') });
    const values = fc.oneof(
      fc.uint8Array(),
      fc.json(),
      fc.tuple(text, text).map(([id, reference]) => change(id, reference)),
      fc.dictionary(text, text).map((payload) => JSON.stringify({ ...event, payload })),
      fc
        .nat(20_000)
        .map((depth) =>
          recordOf(event).value.replace('"1.00"', '['.repeat(depth) + ']'.repeat(depth)),
        ),
    );

    await fc.assert(
      fc.property(fc.constantFrom(EVENTS, INBOUND), values, (source, value) => {
        const envelope = envelopeSchema.parse(read(source, value));
        const escapes = JSON.stringify(envelope).replaceAll('\\\\', '');
        expect(escapes).not.toMatch(/\\u(0000|d[89a-f])/);
      }),
      SEEDED,
    );
  });

  it("from outside is known by its sender's id, and an unreadable one by its place", () => {
    const idOf = (value, offset) => read(INBOUND, value, { offset }).id;

    expect(idOf(change('one'), '1')).toBe(idOf(change('one'), '2'));
    expect(idOf(change('one'), '1')).not.toBe(idOf(change('two'), '1'));
    expect(idOf('?', '1')).toBe(idOf('?', '1'));
    expect(idOf('?', '1')).not.toBe(idOf('?', '2'));
  });

  it('goes in order, in requests that a broker takes', () => {
    const records = [300_000, 300_000, 10, 600_000, 10].map((size) => ({
      value: 'x'.repeat(size),
    }));
    const sizes = inRequests(records).map((request) => request.map(({ value }) => value.length));

    expect(sizes).toEqual([[300_000], [300_000, 10], [600_000], [10]]);
  });
});

it('a cached row reads as it did from PostgreSQL', async () => {
  const cell = fc.oneof(
    fc.string(),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fc.constantFrom(null, true, 1.5, NaN, -Infinity, '2027-03-01T00:00:00.000Z'),
  );
  const rows = fc.array(fc.record({ one: cell, many: fc.array(cell) }));

  await fc.assert(
    fc.property(rows, (given) => void expect(valueOf(textOf(given))).toEqual(given)),
    SEEDED,
  );
});

describe('the settings', () => {
  it('open neither Kafka nor Redis unless they name one', async () => {
    expect(await openKafka({ environment: { KAFKA_BROKERS: '' } })).toBeUndefined();
    expect(await openRedis({ REDIS_URL: '' })).toBeUndefined();
  });

  it.each([
    ['KAFKA_BROKERS', { KAFKA_BROKERS: 'kafka://one:9092' }],
    ['KAFKA_BROKERS', { KAFKA_BROKERS: 'one:9092,two:70000' }],
    ['KAFKA_PREFIX', { KAFKA_PREFIX: 'my shop' }],
    ['KAFKA_SASL_PASSWORD', { KAFKA_SASL_USERNAME: 'shop' }],
    ['KAFKA_TLS_SERVER_CA_CERT_PATH', { KAFKA_TLS_SERVER_CA_CERT_PATH: 'missing.pem' }],
  ])('name a bad %s', (name, given) => {
    expect(() => readKafkaSettings({ KAFKA_BROKERS: 'one:9092', ...given })).toThrow(
      `Bad setting ${name}`,
    );
  });

  it('name a bad REDIS_URL', async () => {
    await expect(openRedis({ REDIS_URL: 'not a URL' })).rejects.toThrow('Bad setting REDIS_URL');
  });
});
