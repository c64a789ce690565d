import type { Scope, UnitOfWork } from 'seamline';
import { catalogContract } from 'seamline/modules/catalog';
import { identityContract } from 'seamline/modules/identity';
import { inventoryContract } from 'seamline/modules/inventory';
import { paymentsContract } from 'seamline/modules/payments';
import { pricingContract } from 'seamline/modules/pricing';
import { shipmentsContract } from 'seamline/modules/shipments';
import type { OrdersServices } from './services.ts';
import { Buyers } from './storage/buyers.ts';
import { Cancellations } from './storage/cancellations.ts';
import { Carts } from './storage/carts.ts';
import { Orders } from './storage/orders.ts';
import { Returns } from './storage/returns.ts';

export const requires = {
  catalog: catalogContract,
  identity: identityContract,
  inventory: inventoryContract,
  payments: paymentsContract,
  pricing: pricingContract,
  shipments: shipmentsContract,
};

export interface OrdersWork extends Pick<UnitOfWork, 'events' | 'jobs'> {
  readonly buyers: Buyers;
  readonly cancellations: Cancellations;
  readonly carts: Carts;
  readonly orders: Orders;
  readonly returns: Returns;
}

export type OrdersScope = Scope<OrdersWork, OrdersServices, typeof requires>;

export function ordersWork(unit: UnitOfWork): OrdersWork {
  const { events, jobs } = unit;
  return {
    events,
    jobs,
    buyers: new Buyers(unit),
    cancellations: new Cancellations(unit),
    carts: new Carts(unit),
    orders: new Orders(unit),
    returns: new Returns(unit),
  };
}
