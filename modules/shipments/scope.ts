import type { Scope, UnitOfWork } from 'seamline';
import { inventoryContract } from 'seamline/modules/inventory';
import { paymentsContract } from 'seamline/modules/payments';
import type { ShipmentsServices } from './services.ts';
import { Consignments } from './storage/consignments.ts';
import { Methods } from './storage/methods.ts';

export const requires = { inventory: inventoryContract, payments: paymentsContract };

export interface ShipmentsWork extends Pick<UnitOfWork, 'events' | 'jobs'> {
  readonly consignments: Consignments;
  readonly methods: Methods;
}

export type ShipmentsScope = Scope<ShipmentsWork, ShipmentsServices, typeof requires>;

export function shipmentsWork(unit: UnitOfWork): ShipmentsWork {
  const { events, jobs } = unit;
  return { events, jobs, consignments: new Consignments(unit), methods: new Methods(unit) };
}
