import { availableIn, type Batch } from './batch.ts';

export interface Portion {
  readonly batch: Batch;
  readonly quantity: number;
}

/**
 * A line goes whole to the first batch that can hold it, and is split only where no single batch
 * can. The portions add up to less than `quantity` if all the batches together cannot hold it.
 */
export function portionsFor(quantity: number, batches: readonly Batch[]): Portion[] {
  const candidates = batches.filter((batch) => availableIn(batch) > 0).sort(soonestFirst);

  const whole = candidates.find((batch) => availableIn(batch) >= quantity);
  if (whole) return [{ batch: whole, quantity }];

  return drawFrom(candidates, quantity, availableIn).map(([batch, drawn]) => ({
    batch,
    quantity: drawn,
  }));
}

/** Takes up to `wanted` units, emptying each source before it turns to the next. */
export function drawFrom<Source>(
  sources: readonly Source[],
  wanted: number,
  unitsIn: (source: Source) => number,
): [Source, number][] {
  const draws: [Source, number][] = [];
  let missing = wanted;

  for (const source of sources) {
    const drawn = Math.min(missing, unitsIn(source));
    if (drawn <= 0) continue;

    draws.push([source, drawn]);
    missing -= drawn;
  }
  return draws;
}

/** Ids sort by the time they were made. */
export function oldestFirst(a: { id: string }, b: { id: string }): number {
  return compareText(a.id, b.id);
}

/** The warehouse first, then the earliest ETA, then the batch that was added first. */
export function soonestFirst(a: Batch, b: Batch): number {
  return compareText(a.eta ?? '', b.eta ?? '') || oldestFirst(a, b);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
