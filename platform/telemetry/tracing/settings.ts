import { z } from 'zod';
import { httpUrl } from '../../kernel/http-url.ts';
import { type Environment, flag, readSettings, wholeNumber } from '../../settings/read-settings.ts';

const protocol = z.enum(['http/protobuf', 'http/json']);
const ratio = 'expected a number from 0 to 1';

/**
 * OpenTelemetry reads some settings from the process itself.
 * @setting OTEL_EXPORTER_OTLP_* The exporter reads `HEADERS`, `TIMEOUT`, `COMPRESSION` and certificates.
 * @setting OTEL_RESOURCE_ATTRIBUTES What else describes the process.
 */
const schema = z.object({
  /** The collector, before `/v1/traces`. Setting it turns traces on. */
  OTEL_EXPORTER_OTLP_ENDPOINT: httpUrl.default('http://localhost:4318'),
  /** The collector's whole URL. */
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: httpUrl.optional(),
  /** The protocol for traces alone. */
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: protocol.optional(),
  /** `otlp` turns traces on, and `none` off. */
  OTEL_TRACES_EXPORTER: z.literal('otlp', 'expected otlp or none').optional(),
  /** The name in traces, in place of `seamline`. */
  OTEL_SERVICE_NAME: z.string().optional(),
  /** `always_on`, `always_off` or `traceidratio`, with or without `parentbased_`. */
  OTEL_TRACES_SAMPLER: z
    .templateLiteral(
      [z.enum(['', 'parentbased_']), z.enum(['always_on', 'always_off', 'traceidratio'])],
      'expected always_on, always_off or traceidratio, with or without parentbased_ before it',
    )
    .default('parentbased_always_on'),
  /** The ratio, from 0 to 1. */
  OTEL_TRACES_SAMPLER_ARG: z.coerce.number(ratio).min(0, ratio).max(1, ratio).default(1),
  /** Milliseconds between exports. */
  OTEL_BSP_SCHEDULE_DELAY: wholeNumber(0, 3_600_000).optional(),
  /** Milliseconds for one export. */
  OTEL_BSP_EXPORT_TIMEOUT: wholeNumber(1, 3_600_000).optional(),
  /** Spans that may wait. */
  OTEL_BSP_MAX_QUEUE_SIZE: wholeNumber(1, 10_000_000).optional(),
  /** Spans in one export. */
  OTEL_BSP_MAX_EXPORT_BATCH_SIZE: wholeNumber(1, 10_000_000).optional(),
});

export interface TracingSettings {
  readonly url: string;
  readonly protocol: z.infer<typeof protocol>;
  readonly serviceName: string | undefined;
  /** The share of traces to record, and whether a caller's own choice comes before it. */
  readonly sampling: { readonly ratio: number; readonly followsParent: boolean };
  readonly batching: {
    readonly scheduledDelayMillis?: number;
    readonly exportTimeoutMillis?: number;
    readonly maxQueueSize?: number;
    readonly maxExportBatchSize?: number;
  };
}

/** Reads the standard `OTEL_*` settings. Without an endpoint or an exporter, nothing is traced. */
export function readTracingSettings(environment: Environment): TracingSettings | undefined {
  if (!asksForTraces(environment)) return undefined;

  const given = readSettings(schema, environment);
  const sampler = given.OTEL_TRACES_SAMPLER;
  const fixedRatio = sampler.endsWith('always_on') ? 1 : 0;

  return {
    url:
      given.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ??
      `${given.OTEL_EXPORTER_OTLP_ENDPOINT.replace(/\/$/, '')}/v1/traces`,
    protocol: given.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL ?? sharedProtocol(environment),
    serviceName: given.OTEL_SERVICE_NAME,
    sampling: {
      ratio: sampler.endsWith('traceidratio') ? given.OTEL_TRACES_SAMPLER_ARG : fixedRatio,
      followsParent: sampler.startsWith('parentbased_'),
    },
    batching: {
      scheduledDelayMillis: given.OTEL_BSP_SCHEDULE_DELAY,
      exportTimeoutMillis: given.OTEL_BSP_EXPORT_TIMEOUT,
      maxQueueSize: given.OTEL_BSP_MAX_QUEUE_SIZE,
      maxExportBatchSize: given.OTEL_BSP_MAX_EXPORT_BATCH_SIZE,
    },
  };
}

function asksForTraces(environment: Environment): boolean {
  const switches = z.object({
    /** `true` turns traces off. */
    OTEL_SDK_DISABLED: flag.default(false),
  });
  if (readSettings(switches, environment).OTEL_SDK_DISABLED) return false;
  if (environment.OTEL_TRACES_EXPORTER === 'none') return false;

  return [
    environment.OTEL_TRACES_EXPORTER,
    environment.OTEL_EXPORTER_OTLP_ENDPOINT,
    environment.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT,
  ].some(Boolean);
}

/** It is checked only when it applies, since it may name gRPC for other programs on the machine. */
function sharedProtocol(environment: Environment): TracingSettings['protocol'] {
  const shared = z.object({
    /** The protocol. gRPC is not supported. */
    OTEL_EXPORTER_OTLP_PROTOCOL: protocol.default('http/protobuf'),
  });
  return readSettings(shared, environment).OTEL_EXPORTER_OTLP_PROTOCOL;
}
