import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  defaultResource,
  detectResources,
  envDetector,
  type Resource,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  type ReadableSpan,
  type Sampler,
  type SpanExporter,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import type { Logger } from '../logger.ts';
import { redact } from '../redaction.ts';
import type { TracingSettings } from './settings.ts';

export async function createProvider(
  settings: TracingSettings,
  log: Logger,
): Promise<TracerProvider> {
  // A process has one. If another program has set it already, that one stays.
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

  const { OTLPTraceExporter } =
    settings.protocol === 'http/json'
      ? await import('@opentelemetry/exporter-trace-otlp-http')
      : await import('@opentelemetry/exporter-trace-otlp-proto');
  const exporter = guarded(new OTLPTraceExporter({ url: settings.url }), log);

  return new TracerProvider({
    resource: resourceOf(settings),
    sampler: samplerOf(settings),
    spanProcessors: [new BatchSpanProcessor({ exporter, ...settings.batching })],
  });
}

function resourceOf({ serviceName }: TracingSettings): Resource {
  return defaultResource()
    .merge(resourceFromAttributes({ 'service.name': serviceName ?? 'seamline' }))
    .merge(detectResources({ detectors: [envDetector] }));
}

function samplerOf({ sampling }: TracingSettings): Sampler {
  const root = new TraceIdRatioBasedSampler(sampling.ratio);
  return sampling.followsParent ? new ParentBasedSampler({ root }) : root;
}

/** Redacts errors on their way out, and warns once for each outage of the collector. */
function guarded(exporter: SpanExporter, log: Logger): SpanExporter {
  let isFailing = false;

  return {
    export(spans, report) {
      spans.forEach(redactErrors);
      exporter.export(spans, (result) => {
        if (result.error && !isFailing) log.warn({ err: result.error }, 'Spans are being lost');
        isFailing = result.error !== undefined;
        report(result);
      });
    },
    shutdown: () => exporter.shutdown(),
  };
}

function redactErrors({ status, events }: ReadableSpan): void {
  status.message &&= redact(status.message);

  for (const { attributes = {} } of events) {
    for (const [name, value] of Object.entries(attributes)) {
      if (typeof value === 'string') attributes[name] = redact(value);
    }
  }
}
