import { inventoryContract } from '#modules/inventory';
import { paymentsContract } from '#modules/payments';
import type { Scope, UnitOfWork } from '#platform/modules/scope.ts';
import { Consignments } from './storage/consignments.ts';
import { Methods } from './storage/methods.ts';

export const requires = { inventory: inventoryContract, payments: paymentsContract };

export interface ShipmentsWork extends Pick<UnitOfWork, 'events' | 'jobs'> {
  readonly consignments: Consignments;
  readonly methods: Methods;
}

export type ShipmentsScope = Scope<ShipmentsWork, object, typeof requires>;

export function shipmentsWork(unit: UnitOfWork): ShipmentsWork {
  const { events, jobs } = unit;
  return { events, jobs, consignments: new Consignments(unit), methods: new Methods(unit) };
}
