import type { Row } from '../row.ts';
import type { Note, StockFigures } from './format.ts';
import { SELLS_WHEN_OUT } from './shared-fields.ts';

/** WooCommerce counts stock on a variation, on its parent for all of them, or not at all. */
export function stockOf(
  row: Row,
  parent: Row,
  variations: readonly Row[],
  note: Note,
): StockFigures {
  const holder = row !== parent && usesParents(row) && parent.text('quantity') ? parent : row;
  const quantity = usesParents(holder) ? undefined : holder.quantity('quantity');

  if (quantity === undefined) {
    // What WooCommerce does not count is in stock, unless it is marked otherwise.
    if (!row.text('inStock')) {
      return row.columns.has('quantity') ? { tracked: false } : { trackedAtFirst: false };
    }
    const isSold = row.keyword('inStock') === 'backorder' || row.flag('inStock');
    return isSold ? { tracked: false } : { tracked: true, quantity: 0 };
  }

  const tracked = holder.keyword('backorders') !== 'notify' && !holder.flag('backorders');
  if (!tracked) note(row, SELLS_WHEN_OUT);
  if (holder === row) return { tracked, quantity };

  note(row, 'Stock that variations share is divided evenly between them');
  const sharers = variations.filter(usesParents);
  const place = sharers.indexOf(row);
  return { tracked, quantity: Math.ceil((quantity - place) / sharers.length), isShare: true };
}

function usesParents(row: Row): boolean {
  return /^(parent)?$/i.test(row.text('quantity') ?? '');
}
