import { OperatorError } from '#platform/kernel/errors.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { acknowledgedBook } from './acknowledged.ts';
import type { Book, Counted, Look, Remark, Violation } from './book.ts';
import { deadLettersOf, outboxBooks } from './events.ts';
import { orderBook } from './orders/order-book.ts';
import { batchBook, couponBook, walletBook } from './running-totals.ts';
import { Suspects } from './suspects.ts';

/** With this many in hand the audit decides them before it reads on, which bounds its memory. */
const MAX_SUSPECTS = 20_000;

export interface AuditOptions {
  /** How long a mismatch must last to be a violation. */
  readonly patienceMs: number;
  /** The ids of orders that buyers were told of. */
  readonly acknowledged?: AsyncIterable<string> | Iterable<string>;
  /** Whether to compare payments with their providers' own records, which takes a request for each. */
  readonly askProvider?: boolean;
  readonly report: (violation: Violation) => void | Promise<void>;
}

export interface Summary {
  readonly checked: Record<Counted, number>;
  readonly remarks: Record<Remark, number>;
  violationCount: number;
}

/** Compares what the modules say with each other. It only reads, so the store can go on running. */
export async function audit(runtime: Runtime, options: AuditOptions): Promise<Summary> {
  const summary: Summary = {
    checked: { acknowledged: 0, orders: 0, batches: 0, wallets: 0, coupons: 0, events: 0 },
    remarks: { ordersAwaitingBuyer: 0, paymentsAtOtherProviders: 0, eventsBeingHandled: 0 },
    violationCount: 0,
  };

  for await (const violation of violationsIn(runtime, options, summary)) {
    summary.violationCount += 1;
    await options.report(violation);
  }
  return summary;
}

async function* violationsIn(
  runtime: Runtime,
  options: AuditOptions,
  { checked, remarks }: Summary,
): AsyncGenerator<Violation> {
  const suspects = new Suspects(options.patienceMs);

  for (const book of booksOf(runtime, options)) {
    for await (const ids of book.pages()) {
      const looks = await book.look(ids);
      checked[book.counts] += ids.length;

      for (const [index, id] of ids.entries()) {
        const look = looks[index] as Look;
        for (const remark of look.remarks ?? []) remarks[remark] += 1;
        if (look.mismatches.length > 0) suspects.add(book, id, look);
      }
      if (suspects.size >= MAX_SUSPECTS) yield* suspects.decide();
    }
  }

  yield* suspects.decide();
  yield* deadLettersOf(runtime);
}

/** The books of the modules that the project has. `orders` requires all that an order's book reads. */
function booksOf(runtime: Runtime, { acknowledged, askProvider = false }: AuditOptions): Book[] {
  const has = (module: string): boolean => runtime.modules.some(({ name }) => name === module);
  if (acknowledged && !has('orders')) {
    throw new OperatorError('This project has no orders module. Leave out --orders.');
  }

  return [
    acknowledged && acknowledgedBook(runtime, acknowledged),
    has('orders') && orderBook(runtime, { askProvider }),
    has('inventory') && batchBook(runtime),
    has('payments') && walletBook(runtime),
    has('pricing') && couponBook(runtime),
    ...outboxBooks(runtime),
  ].flatMap((book) => book || []);
}
