import type { ModuleDescription } from '#platform/modules/description.ts';
import { bulk } from '../modules/bulk/module.ts';
import { catalog } from '../modules/catalog/module.ts';
import { identity } from '../modules/identity/module.ts';
import { inventory } from '../modules/inventory/module.ts';
import { notifications } from '../modules/notifications/module.ts';
import { orders } from '../modules/orders/module.ts';
import { payments } from '../modules/payments/module.ts';
import { pricing } from '../modules/pricing/module.ts';
import { shipments } from '../modules/shipments/module.ts';

/** The modules that every project has, unless its config says `commerce: false`. */
export const commerceModules: readonly ModuleDescription[] = [
  identity,
  catalog,
  inventory,
  pricing,
  orders,
  payments,
  shipments,
  notifications,
  bulk,
];
