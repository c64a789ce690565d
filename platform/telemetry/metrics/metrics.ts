import { noteOrigin } from '../origins.ts';
import { type Boundary, isRefusal, type Telemetry } from '../telemetry.ts';
import { type Gauge, readGauge, type Reading } from './gauges.ts';
import { Tally } from './tally.ts';

/** Past this many names in one module, the rest are counted together as `other`. */
export const MAX_OPERATIONS = 300;

export interface Series extends Omit<Boundary, 'statement'> {
  readonly tally: Tally;
}

/** What this process has done at each boundary, and the gauges that it can read. */
export class Metrics {
  /** By module, then by operation. The few series that share both are searched in turn. */
  readonly #series = new Map<string, Map<string, Series[]>>();
  readonly #gaugeSources: (() => readonly Gauge[])[] = [];

  /** Adds counting and timing to `telemetry`. It costs two map look-ups and two clock readings. */
  measuring(telemetry: Telemetry): Telemetry {
    return {
      ...telemetry,
      observe: async (boundary, work, parent) => {
        const { tally } = this.#seriesOf(boundary);
        const started = performance.now();

        try {
          const result = await telemetry.observe(boundary, work, parent);
          tally.record('ok', performance.now() - started);
          return result;
        } catch (error) {
          tally.record(isRefusal(error) ? 'refused' : 'error', performance.now() - started);
          noteOrigin(error, { module: boundary.module });
          throw error;
        }
      },
    };
  }

  series(): Series[] {
    return [...this.#series.values()].flatMap((operations) => [...operations.values()].flat());
  }

  /** `source` is asked at each reading, so its gauges can come and go with a module. */
  addGauges(source: () => readonly Gauge[]): void {
    this.#gaugeSources.push(source);
  }

  readGauges(): Promise<Reading[]> {
    return Promise.all(this.#gaugeSources.flatMap((source) => source()).map(readGauge));
  }

  #seriesOf({ module, kind, operation: name, caller }: Boundary): Series {
    const operations = entryOf(this.#series, module, () => new Map<string, Series[]>());
    const operation = operations.size < MAX_OPERATIONS || operations.has(name) ? name : 'other';
    const alike = entryOf(operations, operation, (): Series[] => []);

    let series = alike.find((each) => each.kind === kind && each.caller === caller);
    if (!series) {
      series = { module, kind, operation, caller, tally: new Tally() };
      alike.push(series);
    }
    return series;
  }
}

function entryOf<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}
