import { graphql } from '../generated';
import type { StockFragment } from '../generated/graphql';

graphql(`
  fragment Stock on Stock {
    tracked
    available
    availableNow
    nextEta
  }
`);

const FEW = 20;

// A `Date` has no time zone, and JavaScript reads it as midnight in UTC.
const day = new Intl.DateTimeFormat(undefined, { month: 'long', day: 'numeric', timeZone: 'UTC' });

export function isSoldOut({ tracked, available }: StockFragment): boolean {
  return tracked && available <= 0;
}

export function describeStock(stock: StockFragment): string {
  const { tracked, availableNow, nextEta } = stock;

  if (isSoldOut(stock)) return 'Sold out';
  if (!tracked || availableNow > FEW) return 'In stock';
  if (availableNow <= 0 && nextEta) return `Ships after ${day.format(new Date(nextEta))}`;
  return `Only ${availableNow} left`;
}
