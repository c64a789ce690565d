import { z } from 'zod';
import { type BatchRead, batchRead } from './contract.ts';
import { id } from './input.ts';
import { moneySchema } from './money.ts';

export const MAX_AUDIT_PAGE = 5000;

/** An amount in the currency of the record that it belongs to. */
export const minorUnits = moneySchema.shape.minorUnits;

/** A book is one kind of record in a module, such as its batches. */
export interface AuditPage<Book extends string> {
  readonly book: Book;
  readonly after: string | null;
  readonly limit: number;
}

/** The read with which the audit walks a module's books: a page of ids, in ascending order. */
export function auditIds<const Book extends string>(
  ...books: Book[]
): BatchRead<z.ZodType<AuditPage<Book>>, z.ZodType<string[]>> {
  return batchRead({
    version: 1,
    key: z.object({
      book: z.literal(books),
      after: id.nullable(),
      limit: z.int().min(1).max(MAX_AUDIT_PAGE),
    }),
    value: z.array(id),
  });
}
