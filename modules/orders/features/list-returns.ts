import { cursor, id, type Page, pageOf, pageSize } from 'seamline';
import { z } from 'zod';
import { returnStatus } from '../index.ts';
import type { OrdersScope } from '../scope.ts';
import { readNewestReturns } from '../storage/return-reads.ts';
import type { OrderReturnView } from '../views.ts';

export const returnsArguments = z.object({
  first: pageSize,
  after: cursor(id),
  status: returnStatus.nullish(),
});

export async function listReturns(
  { db }: OrdersScope,
  { first, ...which }: z.output<typeof returnsArguments>,
): Promise<Page<OrderReturnView>> {
  return pageOf(await readNewestReturns(db, which, first + 1), first, (found) => found.id);
}
