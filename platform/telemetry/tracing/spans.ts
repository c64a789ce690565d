import {
  type Attributes,
  context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
  TraceFlags,
  type TracerProvider,
} from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { execute } from 'graphql';
import { messageOf, propertyOf } from '../../kernel/errors.ts';
import { noteOrigin } from '../origins.ts';
import { type Boundary, isRefusal, type Telemetry } from '../telemetry.ts';
import { instrumentedExecute } from './graphql-spans.ts';

const SPAN_KINDS: Record<Boundary['kind'], SpanKind> = {
  request: SpanKind.SERVER,
  resolver: SpanKind.INTERNAL,
  call: SpanKind.CLIENT,
  contract: SpanKind.INTERNAL,
  listener: SpanKind.CONSUMER,
  sql: SpanKind.CLIENT,
};

const FIRST_TABLE = /\b(?:into|from|update)\s+"?(\w+)"?\."?(\w+)/i;

const propagator = new W3CTraceContextPropagator();

/** Makes a span of each boundary. */
export function tracedBy(provider: TracerProvider): Telemetry {
  const tracer = provider.getTracer('seamline');
  const tracedExecute = instrumentedExecute(provider);

  return {
    async observe(boundary, work, parent) {
      // A statement starts no trace, or every poll of an idle store would be one.
      if (boundary.kind === 'sql' && !isTracing()) return work();

      const within = parent
        ? propagator.extract(ROOT_CONTEXT, parent, defaultTextMapGetter)
        : context.active();
      const options = { kind: SPAN_KINDS[boundary.kind], attributes: attributesOf(boundary) };
      const span = tracer.startSpan(nameOf(boundary), options, within);

      try {
        return await context.with(trace.setSpan(within, span), work);
      } catch (error) {
        noteOrigin(error, { module: boundary.module, traceId: span.spanContext().traceId });
        recordFailure(span, error);
        throw error;
      } finally {
        span.end();
      }
    },

    traceHeaders() {
      const headers = {};
      propagator.inject(context.active(), headers, defaultTextMapSetter);
      return headers;
    },

    isTracing,
    execute: (args) => (isTracing() ? tracedExecute(args) : execute(args)),
  };
}

/** It asks for the flag, since a span that has ended stops recording while its trace goes on. */
function isTracing(): boolean {
  const flags = trace.getActiveSpan()?.spanContext().traceFlags ?? TraceFlags.NONE;
  return (flags & TraceFlags.SAMPLED) !== 0;
}

function nameOf({ module, kind, operation, statement = '' }: Boundary): string {
  if (kind === 'request') return operation;
  if (kind !== 'sql') return `${kind} ${module} ${operation}`;

  const [, schema, table] = FIRST_TABLE.exec(statement) ?? [];
  return schema === module ? `${operation} ${module}.${table}` : `${operation} ${module}`;
}

function attributesOf({ module, kind, operation, caller }: Boundary): Attributes {
  return {
    'seamline.module': module,
    'seamline.kind': kind,
    'seamline.operation': operation,
    'seamline.caller': caller,
    'db.system.name': kind === 'sql' ? 'postgresql' : undefined,
  };
}

function recordFailure(span: Span, error: unknown): void {
  const code = propertyOf(error, 'code') ?? propertyOf(error, 'name');
  const type = typeof code === 'string' ? code : '_OTHER';

  if (isRefusal(error)) {
    span.setAttribute('seamline.refusal', type);
  } else {
    span.setAttribute('error.type', type);
    span.setStatus({ code: SpanStatusCode.ERROR, message: messageOf(error) });
  }
}
