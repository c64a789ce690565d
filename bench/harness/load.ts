const CONNECTIONS = 8;
const WARM_UP_SECONDS = Number(process.env.BENCH_WARM_UP_SECONDS ?? 10);
const ROUND_SECONDS = Number(process.env.BENCH_ROUND_SECONDS ?? 5);
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

export interface Workload {
  /** Does one piece of work and checks its answer. `turn` counts from 0 in each round. */
  once(turn: number): Promise<unknown>;
  /** Waits for what the work left to do in the background. That time counts too. */
  settle?(): Promise<void>;
}

export interface Measurement {
  readonly perSecond: number;
  readonly p50Ms: number;
  readonly p99Ms: number;
}

/** Each connection starts its next piece of work when its last one ends. A wrong answer throws. */
export async function measure(
  workload: Workload,
  { seconds = ROUND_SECONDS, connections = CONNECTIONS } = {},
): Promise<Measurement> {
  const startedAt = performance.now();
  const durations: number[] = [];
  let turn = 0;

  async function keepBusy(): Promise<void> {
    while (performance.now() - startedAt < seconds * 1000) {
      const before = performance.now();
      await workload.once(turn++);
      durations.push(performance.now() - before);
    }
  }

  await Promise.all(Array.from({ length: connections }, keepBusy));
  await workload.settle?.();

  return {
    perSecond: (durations.length * 1000) / (performance.now() - startedAt),
    p50Ms: percentile(durations, 50),
    p99Ms: percentile(durations, 99),
  };
}

/** Warms each workload up, runs them in alternating rounds, and gives the medians of each. */
export async function compare<Name extends string>(
  workloads: Record<Name, Workload>,
): Promise<Record<Name, Measurement>> {
  const runs = Object.entries<Workload>(workloads).map(([name, workload]) => ({
    name,
    workload,
    rounds: [] as Measurement[],
  }));

  for (const { workload } of runs) await measure(workload, { seconds: WARM_UP_SECONDS });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { workload, rounds } of runs) rounds.push(await measure(workload));
  }

  const medians = runs.map(({ name, rounds }) => [name, medianOf(rounds)]);
  return Object.fromEntries(medians) as Record<Name, Measurement>;
}

export function percentile(values: readonly number[], rank: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil((sorted.length * rank) / 100) - 1)] ?? NaN;
}

function medianOf(rounds: readonly Measurement[]): Measurement {
  const median = (figure: keyof Measurement): number =>
    percentile(
      rounds.map((round) => round[figure]),
      50,
    );
  return { perSecond: median('perSecond'), p50Ms: median('p50Ms'), p99Ms: median('p99Ms') };
}
