import type { TLSConfig } from '@temporalio/client';
import { z } from 'zod';
import { fileContents } from '../settings/file-contents.ts';
import { type Environment, flag, readSettings } from '../settings/read-settings.ts';

export interface TemporalSettings {
  readonly connection: {
    readonly address: string;
    readonly apiKey: string | undefined;
    readonly tls: TLSConfig | false;
  };
  readonly namespace: string;
  /** Each module has its own, since each can run in a process of its own. */
  readonly taskQueue: string;
}

const address = z
  .string()
  .regex(/^([\w.-]+|\[[\da-f:]+\]):\d{1,5}$/i, 'expected a host and port such as localhost:7233');

/** The names are those of Temporal's own command line. */
const schema = z
  .object({
    /** Runs sagas on Temporal, at this `host:port`. */
    TEMPORAL_ADDRESS: address,
    /** A namespace that exists. */
    TEMPORAL_NAMESPACE: z.string().default('default'),
    /** Goes before `.<module>`. Stores that share a namespace need one each. */
    TEMPORAL_TASK_QUEUE: z.string().max(200).default('seamline'),
    /** A key, as for Temporal Cloud. */
    TEMPORAL_API_KEY: z.string().optional(),
    /** Unless set, a key or another TLS setting turns it on. */
    TEMPORAL_TLS: flag.optional(),
    /** The name in the server's certificate. */
    TEMPORAL_TLS_SERVER_NAME: z.string().optional(),
    /** The authority's PEM file. */
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: fileContents.optional(),
    /** A PEM file, for mutual TLS. */
    TEMPORAL_TLS_CLIENT_CERT_PATH: fileContents.optional(),
    /** The client certificate's key. */
    TEMPORAL_TLS_CLIENT_KEY_PATH: fileContents.optional(),
  })
  .refine((given) => !given.TEMPORAL_TLS_CLIENT_CERT_PATH === !given.TEMPORAL_TLS_CLIENT_KEY_PATH, {
    path: ['TEMPORAL_TLS_CLIENT_KEY_PATH'],
    error: 'expected both this and TEMPORAL_TLS_CLIENT_CERT_PATH, or neither',
  });

/** Undefined unless the settings name a server. */
export function readTemporalSettings(
  environment: Environment,
  module: string,
): TemporalSettings | undefined {
  if (!environment.TEMPORAL_ADDRESS) return undefined;

  const given = readSettings(schema, environment);
  return {
    connection: {
      address: given.TEMPORAL_ADDRESS,
      apiKey: given.TEMPORAL_API_KEY,
      tls: tlsOf(given),
    },
    namespace: given.TEMPORAL_NAMESPACE,
    taskQueue: `${given.TEMPORAL_TASK_QUEUE}.${module}`,
  };
}

/** Any credential turns TLS on, so that none is sent in the clear by oversight. */
function tlsOf(given: z.output<typeof schema>): TLSConfig | false {
  const { TEMPORAL_TLS_CLIENT_CERT_PATH: crt, TEMPORAL_TLS_CLIENT_KEY_PATH: key } = given;
  const tls = {
    serverNameOverride: given.TEMPORAL_TLS_SERVER_NAME,
    serverRootCACertificate: given.TEMPORAL_TLS_SERVER_CA_CERT_PATH,
    clientCertPair: crt && key && { crt, key },
  };

  const isImplied = [given.TEMPORAL_API_KEY, ...Object.values(tls)].some(Boolean);
  return (given.TEMPORAL_TLS ?? isImplied) ? tls : false;
}
