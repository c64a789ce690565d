import { Counter, Histogram, Registry } from 'prom-client';
import { noteOrigin } from '../origins.ts';
import { type Boundary, isRefusal, type Telemetry } from '../telemetry.ts';
import { type Gauge, readGauges } from './gauges.ts';

/** Past this many names in one module, the rest are counted together as `other`. */
export const MAX_OPERATIONS = 300;

/** The upper bounds of the latency buckets. One more bucket holds whatever took longer. */
export const BUCKET_BOUNDS_MS = [0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000];

export const OUTCOMES = ['ok', 'refused', 'error'] as const;

export type Outcome = (typeof OUTCOMES)[number];

const LABELS = ['module', 'kind', 'operation', 'caller'] as const;

type Labels = Omit<Boundary, 'statement'>;

/** How often something ran, how it ended and how long it took. */
export interface Tally {
  readonly outcomes: Readonly<Record<Outcome, number>>;
  /** How many fell into each bucket, and into no lower one. */
  readonly buckets: readonly number[];
  readonly totalMs: number;
}

export interface Series extends Labels {
  readonly tally: Tally;
}

interface Meter {
  readonly labels: Labels;
  /** prom-client hashes the labels on every call, so its counter is given these when it is read. */
  readonly outcomes: Record<Outcome, number>;
  readonly duration: Histogram.Internal<string>;
}

/** What one runtime has done at each boundary, and the gauges that it can read. */
export class Metrics {
  readonly #registry = new Registry();
  /** By module, then by operation. The few meters that share both are searched in turn. */
  readonly #meters = new Map<string, Map<string, Meter[]>>();
  readonly #gaugeSources: (() => readonly Gauge[])[] = [];

  readonly #operations = new Counter({
    name: 'seamline_operations_total',
    help: 'Operations that ended.',
    labelNames: [...LABELS, 'outcome'],
    registers: [this.#registry],
    collect: () => this.#countOperations(),
  });

  readonly #durations = new Histogram({
    name: 'seamline_operation_duration_seconds',
    help: 'How long operations took.',
    labelNames: LABELS,
    buckets: BUCKET_BOUNDS_MS.map((bound) => bound / 1000),
    registers: [this.#registry],
  });

  /** Adds counting and timing to `telemetry`. */
  measuring(telemetry: Telemetry): Telemetry {
    return {
      ...telemetry,
      observe: async (boundary, work, parent) => {
        const { outcomes, duration } = this.#meterOf(boundary);
        const started = performance.now();

        try {
          const result = await telemetry.observe(boundary, work, parent);
          outcomes.ok++;
          return result;
        } catch (error) {
          outcomes[isRefusal(error) ? 'refused' : 'error']++;
          noteOrigin(error, { module: boundary.module });
          throw error;
        } finally {
          duration.observe((performance.now() - started) / 1000);
        }
      },
    };
  }

  /** `source` is asked at each scrape, so its gauges can come and go with a module. */
  addGauges(source: () => readonly Gauge[]): void {
    this.#gaugeSources.push(source);
  }

  /** All that there is to publish now. `onRefused` hears of each gauge whose name cannot be used. */
  async scrape(onRefused: (problem: string) => void): Promise<Registry> {
    const scrape = Registry.merge([this.#registry]);
    const gauges = this.#gaugeSources.flatMap((source) => source());
    await readGauges(gauges, scrape, onRefused);
    return scrape;
  }

  /** The totals since the start, as plain data. */
  async series(): Promise<Series[]> {
    const meters = this.#allMeters().map((each) => ({ ...each, outcomes: { ...each.outcomes } }));
    const { values } = await this.#durations.get();
    const samplesOf = Map.groupBy(values, ({ labels }) => keyOf(labels));

    return meters.map(({ labels, outcomes }) => {
      const samples = samplesOf.get(keyOf(labels)) ?? [];
      const valuesOf = (suffix: string): number[] =>
        samples.filter(({ metricName }) => metricName?.endsWith(suffix)).map(({ value }) => value);

      const buckets = valuesOf('_bucket').map((upTo, at, all) => upTo - (all[at - 1] ?? 0));
      const [seconds = 0] = valuesOf('_sum');
      return { ...labels, tally: { outcomes, buckets, totalMs: seconds * 1000 } };
    });
  }

  #countOperations(): void {
    this.#operations.reset();
    for (const { labels, outcomes } of this.#allMeters()) {
      for (const outcome of OUTCOMES) {
        this.#operations.inc({ ...labels, outcome }, outcomes[outcome]);
      }
    }
  }

  #allMeters(): Meter[] {
    return [...this.#meters.values()].flatMap((operations) => [...operations.values()].flat());
  }

  #meterOf({ module, kind, operation: name, caller }: Boundary): Meter {
    const operations = entryOf(this.#meters, module, () => new Map<string, Meter[]>());
    const operation = operations.size < MAX_OPERATIONS || operations.has(name) ? name : 'other';
    const alike = entryOf(operations, operation, (): Meter[] => []);

    let meter = alike.find(({ labels }) => labels.kind === kind && labels.caller === caller);
    if (!meter) {
      const labels = { module, kind, operation, ...(caller !== undefined && { caller }) };
      const outcomes = { ok: 0, refused: 0, error: 0 };
      this.#durations.zero(labels);
      meter = { labels, outcomes, duration: this.#durations.labels(labels) };
      alike.push(meter);
    }
    return meter;
  }
}

function keyOf(labels: Partial<Record<(typeof LABELS)[number], string | number>>): string {
  return LABELS.map((name) => labels[name]).join('\n');
}

function entryOf<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}
