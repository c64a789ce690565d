import { cursor, id, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { z } from 'zod';
import { returnStatus } from '../index.ts';
import type { OrdersScope } from '../scope.ts';
import { readNewestReturns } from '../storage/return-reads.ts';
import type { OrderReturnView } from '../views.ts';

const listArguments = z.object({
  first: pageSize,
  after: cursor(id),
  status: returnStatus.nullish(),
});

export async function listReturns(
  { db }: OrdersScope,
  args: unknown,
): Promise<Page<OrderReturnView>> {
  const { first, ...which } = parseInput(listArguments, args);

  return pageOf(await readNewestReturns(db, which, first + 1), first, (found) => found.id);
}
