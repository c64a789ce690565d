import { isDeepStrictEqual } from 'node:util';
import { Gauge as Family, type Registry } from 'prom-client';
import { within } from '../../kernel/deadline.ts';
import type { Queries } from '../../kernel/sql.ts';

export interface Sample {
  /** Few values each, known in advance: a module, a topic, a state. Never an id. */
  readonly labels: Readonly<Record<string, string>>;
  readonly value: number;
}

interface Described {
  /** In snake case, ending in its unit if it has one. It is published as `seamline_<name>`. */
  readonly name: string;
  readonly help: string;
}

/** A level that is read each time the metrics are. */
export interface Gauge extends Described {
  read(): Promise<readonly Sample[]> | readonly Sample[];
}

/** A gauge that a module declares. It is labelled with the module, and read wherever that runs. */
export interface ModuleGauge extends Described {
  read(db: Queries): Promise<number>;
}

/** Well inside the ten seconds that Prometheus waits by default. */
const READ_TIMEOUT_MS = 3000;

const WELL_FORMED = /^[\w:]+$/;
const RESERVED =
  /^(operations_total|operation_duration_seconds(_bucket|_sum|_count)?|unread_gauges)$/;

/**
 * Adds the gauges to the registry of one scrape. It never fails or hangs, because metrics matter most
 * while something that they read is down. Of two gauges for the same series, the first has it.
 */
export async function readGauges(
  gauges: readonly Gauge[],
  registry: Registry,
  onRefused: (problem: string) => void,
): Promise<void> {
  const readings = await Promise.all(
    gauges.map(async (gauge) => ({ gauge, samples: await samplesOf(gauge) })),
  );
  const published = new Map<string, Sample[]>();
  let unread = 0;

  for (const { gauge, samples } of readings) {
    const earlier = published.get(gauge.name) ?? [];
    const problem = samples && problemWith(gauge.name, samples, earlier);
    if (problem) {
      const owner = samples[0]?.labels.module ?? 'the platform';
      onRefused(`The gauge "${gauge.name}" of ${owner} is left out: ${problem}. Rename it.`);
    }

    if (!samples || problem) {
      unread++;
    } else {
      published.set(gauge.name, [...earlier, ...samples]);
      for (const sample of samples) publish(gauge, sample, registry);
    }
  }

  const help = 'Gauges that failed, timed out or clashed in this scrape.';
  publish({ name: 'unread_gauges', help }, { labels: {}, value: unread }, registry);
}

async function samplesOf(gauge: Gauge): Promise<Sample[] | undefined> {
  try {
    const read = await within(READ_TIMEOUT_MS, Promise.resolve(gauge.read()));
    // PostgreSQL's `numeric` comes as text.
    const samples = read.map(({ labels, value }) => ({ labels, value: Number(value) }));
    return samples.some(({ value }) => Number.isNaN(value)) ? undefined : samples;
  } catch {
    return undefined;
  }
}

function problemWith(
  name: string,
  samples: readonly Sample[],
  earlier: readonly Sample[],
): string | undefined {
  if (!WELL_FORMED.test(name)) return 'expected letters, digits and underscores';

  const clashes = ({ labels }: Sample): boolean =>
    earlier.some(
      (other) =>
        isDeepStrictEqual(other.labels, labels) ||
        !isDeepStrictEqual(Object.keys(other.labels), Object.keys(labels)),
    );
  return RESERVED.test(name) || samples.some(clashes) ? 'another metric has its name' : undefined;
}

function publish(gauge: Described, { labels, value }: Sample, registry: Registry): void {
  const name = `seamline_${gauge.name}`;
  const family =
    (registry.getSingleMetric(name) as Family | undefined) ??
    new Family({
      name,
      help: gauge.help || name,
      labelNames: Object.keys(labels),
      registers: [registry],
    });
  family.set(labels, value);
}
