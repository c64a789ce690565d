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
    KAFKA_BROKERS: commaList(broker).optional(),
    KAFKA_PREFIX: z
      .string()
      .regex(/^[\w.-]{0,100}$/, 'expected up to 100 letters, digits, dots, hyphens or underscores')
      .default(''),
    KAFKA_PARTITIONS: wholeNumber(1, 1000).default(6),
    KAFKA_TLS: flag.optional(),
    KAFKA_TLS_SERVER_CA_CERT_PATH: fileContents.optional(),
    KAFKA_TLS_CLIENT_CERT_PATH: fileContents.optional(),
    KAFKA_TLS_CLIENT_KEY_PATH: fileContents.optional(),
    KAFKA_SASL_MECHANISM: z.enum(['plain', 'scram-sha-256', 'scram-sha-512']).default('plain'),
    KAFKA_SASL_USERNAME: z.string().optional(),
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
