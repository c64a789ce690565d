import { z } from 'zod';
import { fileContents } from '../settings/file-contents.ts';
import {
  commaList,
  type Environment,
  flag,
  readSettings,
  wholeNumber,
} from '../settings/read-settings.ts';

const broker = z
  .string()
  .regex(/^[\w.-]+:\d{1,5}$/, 'expected host:port, or several with commas between them')
  .refine((address) => !(Number(address.split(':')[1]) > 65_535), 'expected a port up to 65535');

const schema = z
  .object({
    /** Sends events over Kafka, at each `host:port`. */
    KAFKA_BROKERS: commaList(broker).optional(),
    /** Goes before every topic and group. Stores that share a cluster need one each. */
    KAFKA_PREFIX: z
      .string()
      .regex(/^[\w.-]{0,100}$/, 'expected up to 100 letters, digits, dots, hyphens or underscores')
      .default(''),
    /** Partitions of a new topic. */
    KAFKA_PARTITIONS: wholeNumber(1, 1000).default(6),
    /** Unless set, a password or a PEM file turns it on. */
    KAFKA_TLS: flag.optional(),
    /** The authority's PEM file. */
    KAFKA_TLS_SERVER_CA_CERT_PATH: fileContents.optional(),
    /** A PEM file, for mutual TLS. */
    KAFKA_TLS_CLIENT_CERT_PATH: fileContents.optional(),
    /** The client certificate's key. */
    KAFKA_TLS_CLIENT_KEY_PATH: fileContents.optional(),
    /** How to sign in. */
    KAFKA_SASL_MECHANISM: z.enum(['plain', 'scram-sha-256', 'scram-sha-512']).default('plain'),
    /** The SASL user. */
    KAFKA_SASL_USERNAME: z.string().optional(),
    /** The SASL password. */
    KAFKA_SASL_PASSWORD: z.string().optional(),
  })
  .refine((given) => !given.KAFKA_SASL_USERNAME === !given.KAFKA_SASL_PASSWORD, {
    path: ['KAFKA_SASL_PASSWORD'],
    error: 'expected it together with KAFKA_SASL_USERNAME',
  })
  .refine((given) => !given.KAFKA_TLS_CLIENT_CERT_PATH === !given.KAFKA_TLS_CLIENT_KEY_PATH, {
    path: ['KAFKA_TLS_CLIENT_KEY_PATH'],
    error: 'expected it together with KAFKA_TLS_CLIENT_CERT_PATH',
  });

export type KafkaSettings = z.output<typeof schema> & { KAFKA_BROKERS: string[] };

/** Undefined for a store that does not use Kafka. */
export function readKafkaSettings(environment: Environment): KafkaSettings | undefined {
  const { KAFKA_BROKERS, ...rest } = readSettings(schema, environment);
  return KAFKA_BROKERS && { KAFKA_BROKERS, ...rest };
}
