import { describe, expect, test } from '@jest/globals';
import { createLogger } from '#platform/telemetry/logger.ts';
import { Metrics } from '#platform/telemetry/metrics/metrics.ts';
import { openTracing } from '#platform/telemetry/tracing/open-tracing.ts';
import { readTracingSettings } from '#platform/telemetry/tracing/settings.ts';
import { startCollector } from './collector.ts';

function capturedLog() {
  const lines = [];
  return { lines, log: createLogger({}, { write: (line) => lines.push(JSON.parse(line)) }) };
}

describe('logs', () => {
  const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
  const parent = { traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01` };
  const boundary = { module: 'orders', kind: 'listener', operation: 'saga' };

  test('carry the module and the trace, also for an error that is logged further out', async () => {
    const { log, lines } = capturedLog();
    await using collector = await startCollector();
    const tracing = await openTracing(collector.settings, log);

    async function work() {
      log.child({ module: 'payments' }).info('inside');
      throw new Error('No mailbox for buyer@example.com');
    }
    await new Metrics()
      .measuring(tracing)
      .observe(boundary, work, parent)
      .catch((err) => log.error({ err }, 'outside'));
    log.info('unrelated');
    await tracing[Symbol.asyncDispose]();

    expect(lines.map(({ msg, module, traceId }) => [msg, module, traceId])).toEqual([
      ['inside', 'payments', TRACE_ID],
      ['outside', 'orders', TRACE_ID],
      ['unrelated', 'platform', undefined],
    ]);
    expect(collector.spans).toMatchObject([{ status: { message: 'No mailbox for [email]' } }]);
  });

  test.each([
    ['a field', { password: 'private' }],
    ['a nested field', { headers: { authorization: 'private' } }],
    ['an address', { err: new Error('550 <private@example.com> rejected') }],
    ['a URL', { err: new Error('Cannot reach postgres://shop:private@localhost/shop') }],
    ['a token', { err: new Error('Refused Bearer private.0123456789abcdef') }],
    ['a refused row', { err: new Error('violates check\n - detail: Row (1,\nprivate street)') }],
    ['a cause', { err: new Error('Not sent', { cause: new Error('private@example.com') }) }],
  ])('leave out what is private in %s', (_where, details) => {
    const { log, lines } = capturedLog();

    log.error(details, 'It failed');

    expect(lines).toMatchObject([{ msg: 'It failed' }]);
    expect(JSON.stringify(lines)).not.toContain('private');
  });

  test('warn of a collector that refuses spans, and the stop goes on', async () => {
    const { log, lines } = capturedLog();
    await using collector = await startCollector({ status: 400 });
    const tracing = await openTracing(collector.settings, log);

    await tracing.observe(boundary, async () => undefined);
    await tracing[Symbol.asyncDispose]();

    expect(lines).toMatchObject([{ msg: 'Spans are being lost' }]);
  });
});

describe('tracing settings', () => {
  const ENDPOINT = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector.example.com/' };

  test.each([
    {},
    { OTEL_EXPORTER_OTLP_ENDPOINT: '', OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' },
    { ...ENDPOINT, OTEL_SDK_DISABLED: 'true' },
    { ...ENDPOINT, OTEL_TRACES_EXPORTER: 'none' },
  ])('%j trace nothing', (environment) => {
    expect(readTracingSettings(environment)).toBeUndefined();
  });

  test.each([
    [{}, { url: 'http://collector.example.com/v1/traces', sampling: { ratio: 1 } }],
    [
      { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: 'https://example.com/spans' },
      { url: 'https://example.com/spans' },
    ],
    [
      { OTEL_TRACES_SAMPLER: 'traceidratio', OTEL_TRACES_SAMPLER_ARG: '0.1' },
      { sampling: { ratio: 0.1, followsParent: false } },
    ],
    [
      { OTEL_TRACES_SAMPLER: 'parentbased_always_off' },
      { sampling: { ratio: 0, followsParent: true } },
    ],
  ])('%j are followed', (environment, settings) => {
    expect(readTracingSettings({ ...ENDPOINT, ...environment })).toMatchObject(settings);
  });

  test.each([
    ['OTEL_EXPORTER_OTLP_ENDPOINT', 'collector:4318'],
    ['OTEL_EXPORTER_OTLP_PROTOCOL', 'grpc'],
    ['OTEL_TRACES_SAMPLER', 'sometimes'],
    ['OTEL_TRACES_SAMPLER_ARG', '2'],
  ])('a bad %s is refused by name', (name, value) => {
    expect(() => readTracingSettings({ ...ENDPOINT, [name]: value })).toThrow(
      `Bad setting ${name}:`,
    );
  });
});
