import type { Scope, UnitOfWork } from 'seamline';
import { catalogContract } from 'seamline/modules/catalog';
import { identityContract } from 'seamline/modules/identity';
import { ordersContract } from 'seamline/modules/orders';
import type { NotificationsServices } from './services.ts';
import { Deliveries } from './storage/deliveries.ts';
import { Endpoints } from './storage/endpoints.ts';

export const requires = {
  catalog: catalogContract,
  identity: identityContract,
  orders: ordersContract,
};

export interface NotificationsWork extends Pick<UnitOfWork, 'jobs'> {
  readonly endpoints: Endpoints;
  readonly deliveries: Deliveries;
}

export type NotificationsScope = Scope<NotificationsWork, NotificationsServices, typeof requires>;

export function notificationsWork(unit: UnitOfWork): NotificationsWork {
  return { jobs: unit.jobs, endpoints: new Endpoints(unit), deliveries: new Deliveries(unit) };
}
