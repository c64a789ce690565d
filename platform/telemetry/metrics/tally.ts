/** The upper bounds of the latency buckets. One more bucket holds whatever took longer. */
export const BUCKET_BOUNDS_MS = [0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000];

export const OUTCOMES = ['ok', 'refused', 'error'] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** How often something ran, how it ended and how long it took, since the process started. */
export class Tally {
  readonly outcomes: Record<Outcome, number> = { ok: 0, refused: 0, error: 0 };
  readonly buckets: number[] = new Array<number>(BUCKET_BOUNDS_MS.length + 1).fill(0);
  totalMs = 0;

  get count(): number {
    return this.outcomes.ok + this.outcomes.refused + this.outcomes.error;
  }

  record(outcome: Outcome, durationMs: number): void {
    let bucket = 0;
    while (durationMs > (BUCKET_BOUNDS_MS[bucket] ?? Infinity)) bucket++;

    this.#fill(bucket, 1);
    this.outcomes[outcome]++;
    this.totalMs += durationMs;
  }

  add(other: Tally): void {
    other.buckets.forEach((count, bucket) => this.#fill(bucket, count));
    for (const outcome of OUTCOMES) this.outcomes[outcome] += other.outcomes[outcome];
    this.totalMs += other.totalMs;
  }

  /** Estimates as Prometheus does: by a straight line inside the bucket that holds the rank. */
  quantileMs(quantile: number): number {
    let rank = quantile * this.count;

    for (const [bucket, count] of this.buckets.entries()) {
      if (count > 0 && rank <= count) {
        const lower = BUCKET_BOUNDS_MS[bucket - 1] ?? 0;
        const upper = BUCKET_BOUNDS_MS[bucket] ?? lower;
        return lower + ((upper - lower) * rank) / count;
      }
      rank -= count;
    }
    return 0;
  }

  #fill(bucket: number, count: number): void {
    this.buckets[bucket] = (this.buckets[bucket] ?? 0) + count;
  }
}
