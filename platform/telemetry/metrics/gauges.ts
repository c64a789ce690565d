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

export interface Reading extends Described {
  /** Undefined if the gauge could not be read. */
  readonly samples: readonly Sample[] | undefined;
}

/** Well inside the ten seconds that Prometheus waits by default. */
const READ_TIMEOUT_MS = 3000;

/** Never fails or hangs, because metrics matter most while something that they read is down. */
export async function readGauge(gauge: Gauge): Promise<Reading> {
  const { name, help } = gauge;

  try {
    return { name, help, samples: await within(READ_TIMEOUT_MS, Promise.resolve(gauge.read())) };
  } catch {
    return { name, help, samples: undefined };
  }
}
