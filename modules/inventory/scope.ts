import type { Queries, Scope, UnitOfWork } from 'seamline';
import { catalogContract } from 'seamline/modules/catalog';
import { IdempotencyRecords } from './storage/idempotency-records.ts';
import { Stocks } from './storage/stocks.ts';
import { Variants } from './storage/variants.ts';

export const requires = { catalog: catalogContract };

export interface InventoryWork extends Pick<UnitOfWork, 'events'> {
  readonly db: Queries;
  readonly stocks: Stocks;
  readonly variants: Variants;
  readonly idempotency: IdempotencyRecords;
}

export type InventoryScope = Scope<InventoryWork, object, typeof requires>;

export function inventoryWork({ db, events }: UnitOfWork): InventoryWork {
  return {
    db,
    events,
    stocks: new Stocks(db),
    variants: new Variants(db),
    idempotency: new IdempotencyRecords(db),
  };
}
