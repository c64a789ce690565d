import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { ordersContract } from 'seamline/modules/orders';
import { messageOf, OperatorError } from '#platform/kernel/errors.ts';
import { id } from '#platform/kernel/input.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { type Book, type Mismatch, PAGE_SIZE } from './book.ts';

const MISSING: Mismatch = {
  check: 'order-missing',
  problem: 'It was acknowledged, but the store has no such order.',
};

/** Only an outside list can show an order that is gone without a trace. */
export function acknowledgedBook(
  runtime: Runtime,
  orderIds: AsyncIterable<string> | Iterable<string>,
): Book {
  return {
    counts: 'acknowledged',
    async *pages() {
      const page: string[] = [];
      for await (const orderId of orderIds) {
        if (page.push(orderId) === PAGE_SIZE) yield page.splice(0);
      }
      if (page.length > 0) yield page;
    },
    async look(ids) {
      const orders = await runtime.clientOf(ordersContract).auditOrders(ids);
      return orders.map((order, index) => ({
        subject: `order ${ids[index]}`,
        mismatches: order ? [] : [MISSING],
      }));
    },
  };
}

/** Reads a file with one id a line. */
export async function* orderIdsIn(path: string): AsyncGenerator<string> {
  const input = createReadStream(path);
  let lineNumber = 0;

  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      lineNumber += 1;
      if (line.trim() === '') continue;

      const parsed = id.safeParse(line.trim());
      if (!parsed.success) {
        throw new Error(`line ${lineNumber} is not an order's id, which is a UUID.`);
      }
      yield parsed.data;
    }
  } catch (cause) {
    throw new OperatorError(`Cannot read ${path}: ${messageOf(cause)}`, { cause });
  } finally {
    input.destroy();
  }
}
