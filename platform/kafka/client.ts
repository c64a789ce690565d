import { createRequire } from 'node:module';
import type { ConnectionOptions } from 'node:tls';
import kafkajs, { type Kafka, type SASLOptions } from 'kafkajs';
import type { Logger } from '../telemetry/logger.ts';
import type { KafkaSettings } from './settings.ts';
import type { Sockets } from './sockets.ts';

export const REQUEST_TIMEOUT_MS = 5000;

export function createClient(settings: KafkaSettings, log: Logger, sockets?: Sockets): Kafka {
  return new kafkajs.Kafka({
    clientId: `${settings.KAFKA_PREFIX}seamline`,
    brokers: settings.KAFKA_BROKERS,
    socketFactory: sockets?.open,
    ssl: tlsOf(settings),
    sasl: saslOf(settings),
    connectionTimeout: REQUEST_TIMEOUT_MS,
    requestTimeout: REQUEST_TIMEOUT_MS,
    // Enough for a change of leader. Longer outages are waited out by whoever called.
    retry: { retries: 2, initialRetryTime: 50 },
    // It logs every failed attempt as an error. What matters is reported once, by its callers.
    logLevel: kafkajs.logLevel.WARN,
    logCreator: () => (entry) => log.debug({ error: entry.log.error }, entry.log.message),
  });
}

/** Any credential turns TLS on, so that none is sent in the clear by oversight. */
function tlsOf(settings: KafkaSettings): ConnectionOptions | false {
  const files = {
    ca: settings.KAFKA_TLS_SERVER_CA_CERT_PATH,
    cert: settings.KAFKA_TLS_CLIENT_CERT_PATH,
    key: settings.KAFKA_TLS_CLIENT_KEY_PATH,
  };
  const isImplied = [settings.KAFKA_SASL_PASSWORD, ...Object.values(files)].some(Boolean);
  return (settings.KAFKA_TLS ?? isImplied) ? files : false;
}

function saslOf(settings: KafkaSettings): SASLOptions | undefined {
  const { KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = settings;
  if (username === undefined || password === undefined) return undefined;
  return { mechanism: settings.KAFKA_SASL_MECHANISM, username, password };
}

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

// kafkajs 2.2.4 checks each connection's queue on a timer of one millisecond, for ever, even when it
// is empty. A request that has to wait schedules its own check, so an empty queue needs none.
const { prototype: queue } = createRequire(import.meta.url)('kafkajs/src/network/requestQueue') as {
  prototype: RequestQueue;
};
const scheduleCheck = queue.scheduleCheckPendingRequests;
queue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) scheduleCheck.call(this);
};
