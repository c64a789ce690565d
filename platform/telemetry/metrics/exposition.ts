import type { Reading, Sample } from './gauges.ts';
import type { Series } from './metrics.ts';
import { BUCKET_BOUNDS_MS, OUTCOMES } from './tally.ts';

export const EXPOSITION_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

interface Family {
  readonly name: string;
  readonly help: string;
  readonly type: 'counter' | 'gauge' | 'histogram';
  readonly samples: readonly (Sample & { readonly suffix?: string })[];
}

/** The metrics in the text format of Prometheus. */
export function expose(series: readonly Series[], readings: readonly Reading[]): string {
  const families = [operations(series), durations(series), ...gauges(readings)];
  return `${families.flatMap(linesOf).join('\n')}\n`;
}

function operations(series: readonly Series[]): Family {
  const samples = series.flatMap((each) =>
    OUTCOMES.map((outcome) => ({
      labels: { ...labelsOf(each), outcome },
      value: each.tally.outcomes[outcome],
    })),
  );
  return { name: 'operations_total', help: 'Operations that ended.', type: 'counter', samples };
}

function durations(series: readonly Series[]): Family {
  const samples = series.flatMap((each) => {
    const labels = labelsOf(each);
    const { buckets, totalMs, count } = each.tally;

    let upToHere = 0;
    const cumulative = buckets.map((inBucket, bucket) => {
      const boundMs = BUCKET_BOUNDS_MS[bucket];
      const le = boundMs === undefined ? '+Inf' : String(boundMs / 1000);
      upToHere += inBucket;
      return { suffix: '_bucket', labels: { ...labels, le }, value: upToHere };
    });

    return [
      ...cumulative,
      { suffix: '_sum', labels, value: totalMs / 1000 },
      { suffix: '_count', labels, value: count },
    ];
  });

  const help = 'How long operations took.';
  return { name: 'operation_duration_seconds', help, type: 'histogram', samples };
}

/** Modules can have a gauge of the same name, and the format wants its samples in one place. */
function gauges(readings: readonly Reading[]): Family[] {
  const read = [...Map.groupBy(readings, ({ name }) => name)].map(([name, alike]): Family => ({
    name,
    help: alike[0]?.help ?? '',
    type: 'gauge',
    samples: alike.flatMap(({ samples }) => samples ?? []),
  }));

  const unread: Family = {
    name: 'unread_gauges',
    help: 'Gauges that failed or timed out in this scrape.',
    type: 'gauge',
    samples: [{ labels: {}, value: readings.filter(({ samples }) => !samples).length }],
  };
  return [...read, unread];
}

function labelsOf({ module, kind, operation, caller }: Series): Sample['labels'] {
  return { module, kind, operation, ...(caller !== undefined && { caller }) };
}

function linesOf({ name, help, type, samples }: Family): string[] {
  return [
    `# HELP seamline_${name} ${escape(help, /[\\\n]/g)}`,
    `# TYPE seamline_${name} ${type}`,
    ...samples.map(
      ({ suffix = '', labels, value }) => `seamline_${name}${suffix}${labelSet(labels)} ${value}`,
    ),
  ];
}

function labelSet(labels: Sample['labels']): string {
  const pairs = Object.entries(labels).map(
    ([name, value]) => `${name}="${escape(value, /[\\\n"]/g)}"`,
  );
  return pairs.length === 0 ? '' : `{${pairs.join(',')}}`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => (character === '\n' ? '\\n' : `\\${character}`));
}
