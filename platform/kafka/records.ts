import type { IHeaders, KafkaMessage } from 'kafkajs';
import { v5 as nameBasedId } from 'uuid';
import { z } from 'zod';
import { messageOf } from '../kernel/errors.ts';
import { invalidInput, parseInput, text } from '../kernel/input.ts';
import type { MessageType } from '../kernel/message.ts';
import { type Envelope, envelopeSchema } from '../messaging/envelope.ts';
import { UnreadableMessage } from '../messaging/unreadable.ts';
import type { Source } from './layout.ts';

/** Ids are made from it, so another would make every redelivery look new. */
const ID_NAMESPACE = '6f1d2c0e-52b7-4c43-9a8e-0c3f5b7d9e21';

/** Half of what a broker takes by default. */
const MAX_REQUEST_BYTES = 500_000;
const MAX_INBOUND_BYTES = 65_536;
const MAX_EXCERPT_BYTES = 2000;

const CARRIED_HEADERS = {
  correlationId: /^[\w.:@=+/-]{1,128}$/,
  traceparent: /^[\w-]{1,128}$/,
  tracestate: /^[\x20-\x7e]{1,512}$/,
};

const event = envelopeSchema
  .omit({ headers: true })
  .extend({ key: z.string().max(500).nullable() });

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

export interface OutgoingRecord {
  readonly key: string | null;
  readonly value: string;
  readonly headers: Envelope['headers'];
}

export function recordOf({ id, type, version, key, payload, headers }: Envelope): OutgoingRecord {
  return { key, value: JSON.stringify({ id, type, version, key, payload }), headers };
}

/** Splits records, in their order, into lots that a broker will not refuse for their size. */
export function inRequests(records: readonly OutgoingRecord[]): OutgoingRecord[][] {
  const requests: OutgoingRecord[][] = [];
  let room = 0;

  for (const record of records) {
    const size = Buffer.byteLength(record.value);
    if (size > room) {
      requests.push([]);
      room = MAX_REQUEST_BYTES;
    }
    requests.at(-1)?.push(record);
    room -= size;
  }
  return requests;
}

/** Never throws, and gives only what an inbox can store, so that no record holds up its partition. */
export function envelopeOf(source: Source, partition: number, record: KafkaMessage): Envelope {
  const headers = headersOf(record.headers ?? {});
  const value = record.value ?? Buffer.alloc(0);

  try {
    return { ...(source.inbound ? readInbound(source.inbound, value) : readEvent(value)), headers };
  } catch (error) {
    const place = `${source.topic}/${partition}/${record.offset}`;
    const unreadable = UnreadableMessage.of({
      source: place,
      problem: storable(Buffer.from(messageOf(error))),
      excerpt: storable(value),
    });
    // The time tells it from a record at the same place in a topic that has been made anew.
    return {
      id: nameBasedId(`${place}/${record.timestamp}`, ID_NAMESPACE),
      ...unreadable,
      headers,
    };
  }
}

function readEvent(value: Buffer): Omit<Envelope, 'headers'> {
  return parseInput(event, parseJson(value));
}

function readInbound(message: MessageType, value: Buffer): Omit<Envelope, 'headers'> {
  if (value.length > MAX_INBOUND_BYTES) {
    throw invalidInput([], `expected at most ${MAX_INBOUND_BYTES} bytes`);
  }

  const { id, payload } = parseInput(inboundSchemaOf(message), parseJson(value));
  return { id: nameBasedId(`${message.type}/${id}`, ID_NAMESPACE), ...message.of(payload) };
}

function inboundSchemaOf({ version, schema }: MessageType) {
  return z.object({ id: text(200), version: z.literal(version).optional(), payload: schema });
}

function parseJson(value: Buffer): unknown {
  try {
    return JSON.parse(UTF_8.decode(value), (name, child: unknown) => {
      if (name.includes('\0') || !name.isWellFormed()) throw new Error('Unstorable name');
      return child;
    });
  } catch {
    throw invalidInput([], 'expected JSON in UTF-8');
  }
}

function headersOf(given: IHeaders): Envelope['headers'] {
  const carried = Object.entries(CARRIED_HEADERS).flatMap(([name, form]) => {
    const value = given[name]?.toString() ?? '';
    return form.test(value) ? [[name, value] as const] : [];
  });
  return Object.fromEntries(carried);
}

function storable(bytes: Buffer): string {
  return bytes.toString('utf8', 0, MAX_EXCERPT_BYTES).replaceAll('\0', '\uFFFD');
}
