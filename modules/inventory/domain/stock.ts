import { drawFrom, oldestFirst, portionsFor, soonestFirst } from './allocation-rule.ts';
import { availableIn, type Batch, isInWarehouse } from './batch.ts';
import {
  type Allocation,
  allocationFrom,
  holdsIn,
  type Line,
  newLine,
  outstandingOf,
} from './line.ts';

/**
 * One variant's batches, and those of its lines that a use case needs. Batches count what they
 * have given out, so a new line is allocated without any earlier one in sight.
 *
 * Once settled, no batch is overdrawn, and no line waits while a unit is available.
 */
export class Stock {
  readonly variantId: string;
  readonly batches: Batch[];
  /** By order. */
  readonly lines = new Map<string, Line>();
  tracked: boolean;

  constructor(variantId: string, tracked: boolean, batches: Batch[]) {
    this.variantId = variantId;
    this.tracked = tracked;
    this.batches = batches;
  }

  get overdrawnBatches(): Batch[] {
    return this.batches.filter((batch) => availableIn(batch) < 0);
  }

  canSupply(quantity: number): boolean {
    return !this.tracked || totalOf(this.batches, availableIn) >= quantity;
  }

  allocate(orderId: string, quantity: number): void {
    const line = newLine({ orderId, variantId: this.variantId, quantity });
    this.lines.set(orderId, line);
    this.#place(line);
  }

  /** Gives back whatever the line has not consumed. */
  release(line: Line): void {
    for (const allocation of line.allocations.filter(({ held }) => held > 0)) {
      this.#batchOf(allocation).allocated -= allocation.held;
      allocation.held = 0;
    }
    line.waiting = 0;
    line.untracked = 0;
  }

  /**
   * Gives up the units that would have left last, so that the rest can still go as soon as they
   * could. `quantity` is at most `outstandingOf(line)`.
   */
  cancel(line: Line, quantity: number): void {
    const waiting = Math.min(line.waiting, quantity);
    const untracked = Math.min(line.untracked, quantity - waiting);
    const latestFirst = line.allocations
      .filter(({ held }) => held > 0)
      .sort((a, b) => soonestFirst(this.#batchOf(b), this.#batchOf(a)));
    const draws = drawFrom(latestFirst, quantity - waiting - untracked, ({ held }) => held);

    for (const [allocation, units] of draws) {
      this.#batchOf(allocation).allocated -= units;
      allocation.held -= units;
    }
    line.waiting -= waiting;
    line.untracked -= untracked;
    line.cancelled += quantity;
  }

  /** How many of the line's units could leave the warehouse now. */
  readyOf(line: Line): number {
    return line.untracked + totalOf(this.#inWarehouse(line), ({ held }) => held);
  }

  /** `quantity` is at most `readyOf(line)`. */
  consume(line: Line, quantity: number): void {
    const untracked = Math.min(line.untracked, quantity);
    const draws = drawFrom(this.#inWarehouse(line), quantity - untracked, ({ held }) => held);

    for (const [allocation, units] of draws) {
      const batch = this.#batchOf(allocation);
      batch.allocated -= units;
      batch.consumed += units;
      allocation.held -= units;
      allocation.consumed += units;
    }
    line.untracked -= untracked;
    line.consumed += quantity;
  }

  /** Units go back to the batches that they came from. Untracked ones came from none. */
  restock(line: Line, quantity: number): void {
    const draws = drawFrom(line.allocations, quantity, (each) => each.consumed - each.returned);

    for (const [allocation, units] of draws) {
      this.#batchOf(allocation).returned += units;
      allocation.returned += units;
    }
    line.returned += quantity;
  }

  /**
   * Reallocates the newest lines of overdrawn batches, and offers what is free to waiting lines,
   * the oldest first. Returns the lines that now lack more than they did.
   */
  settle(): Line[] {
    const lines = [...this.lines.values()].sort(oldestFirst);
    const waitedFor = new Map(lines.map((line) => [line, line.waiting]));

    const displaced = this.overdrawnBatches.flatMap((batch) => this.#displace(batch, lines));
    for (const line of displaced.sort(oldestFirst)) this.#place(line);

    for (const line of lines.filter(({ waiting }) => waiting > 0)) {
      if (!this.canSupply(1)) break;
      this.release(line);
      this.#place(line);
    }

    return lines.filter((line) => line.waiting > (waitedFor.get(line) ?? 0));
  }

  #displace(batch: Batch, lines: readonly Line[]): Line[] {
    const displaced: Line[] = [];

    for (const line of lines.filter((each) => holdsIn(each, batch.id)).reverse()) {
      if (availableIn(batch) >= 0) break;
      this.release(line);
      displaced.push(line);
    }
    return displaced;
  }

  /** Finds units for a line that holds none. It keeps what there is, and waits for the rest. */
  #place(line: Line): void {
    const wanted = outstandingOf(line);
    if (!this.tracked) {
      line.untracked = wanted;
      return;
    }

    const portions = portionsFor(wanted, this.batches);
    for (const { batch, quantity } of portions) {
      batch.allocated += quantity;
      allocationFrom(line, batch.id).held += quantity;
    }
    line.waiting = wanted - totalOf(portions, ({ quantity }) => quantity);
  }

  #inWarehouse({ allocations }: Line): Allocation[] {
    return allocations.filter((each) => each.held > 0 && isInWarehouse(this.#batchOf(each)));
  }

  #batchOf({ batchId }: Allocation): Batch {
    const batch = this.batches.find(({ id }) => id === batchId);
    if (!batch) throw new Error(`Batch ${batchId} was not loaded with its variant's stock.`);
    return batch;
  }
}

export function totalOf<Item>(items: readonly Item[], unitsIn: (item: Item) => number): number {
  return items.reduce((total, item) => total + unitsIn(item), 0);
}
