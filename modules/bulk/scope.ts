import { bulkhead, type BulkheadPolicy } from 'cockatiel';
import { customFieldsOf, type Scope, type Setup, type UnitOfWork } from 'seamline';
import { catalogContract } from 'seamline/modules/catalog';
import { inventoryContract } from 'seamline/modules/inventory';
import { CustomColumns } from './reading/custom-columns.ts';

/** An import holds what it knows of its whole file in memory. */
const JOBS_AT_ONCE = 2;

export const requires = { catalog: catalogContract, inventory: inventoryContract };

export interface BulkServices {
  /** Makes the jobs of this process wait their turn. */
  readonly turns: BulkheadPolicy;
  readonly custom: CustomColumns;
}

export type BulkScope = Scope<UnitOfWork, BulkServices, typeof requires>;

export function bulkServices({ config }: Setup): BulkServices {
  return {
    turns: bulkhead(JOBS_AT_ONCE, Infinity),
    custom: new CustomColumns(customFieldsOf(config, { Product: {}, Variant: {} })),
  };
}
