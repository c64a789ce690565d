import { z } from 'zod';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 250;

export interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** A page's `first` argument. */
export const pageSize = z
  .int()
  .min(0)
  .max(MAX_PAGE_SIZE, `a page holds at most ${MAX_PAGE_SIZE} items`)
  .nullish()
  .transform((size) => size ?? DEFAULT_PAGE_SIZE);

/** A page's `after` argument: the sort key of the last row seen, in the shape of `position`. */
export function cursor<Position>(
  position: z.ZodType<Position>,
): z.ZodPipe<z.ZodOptional<z.ZodNullable<z.ZodString>>, z.ZodType<Position | null>> {
  return z
    .string()
    .nullish()
    .transform((encoded, context) => {
      if (encoded == null) return null;

      const decoded = position.safeParse(decodeCursor(encoded));
      if (decoded.success) return decoded.data;

      context.addIssue({ code: 'custom', message: 'expected the endCursor of an earlier page' });
      return z.NEVER;
    });
}

/** Makes a page from rows read with `limit first + 1`. The extra row tells that more follow. */
export function pageOf<Node>(
  rows: readonly Node[],
  first: number,
  positionOf: (node: Node) => unknown,
): Page<Node> {
  const nodes = rows.slice(0, first);
  const last = nodes.at(-1);
  const endCursor = last === undefined ? null : encodeCursor(positionOf(last));
  return { nodes, pageInfo: { hasNextPage: rows.length > first, endCursor } };
}

function encodeCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

function decodeCursor(encoded: string): unknown {
  try {
    return JSON.parse(Buffer.from(encoded, 'base64url').toString(), (_key, value: unknown) =>
      typeof value === 'string' && value.includes('\0') ? undefined : value,
    );
  } catch {
    return undefined;
  }
}
