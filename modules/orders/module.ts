import { defineModule } from 'seamline';
import { access } from './access.ts';
import { allowances } from './allowances.ts';
import { extensible } from './custom-fields.ts';
import { summaryOf } from './domain/order.ts';
import {
  OrderAwaitsBank,
  OrderAwaitsBuyer,
  OrderErased,
  OrderLinesCancelled,
  OrderPlaced,
  ordersContract,
  OrderStatusChanged,
  ReturnStatusChanged,
} from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { activities } from './saga/temporal/activities.ts';
import { ordersWork, requires } from './scope.ts';
import { ordersServices } from './services.ts';
import { auditHandlers } from './storage/audit-reads.ts';
import { entities } from './storage/entities.ts';
import { countStuckOrders, readOrders } from './storage/order-reads.ts';

export const orders = defineModule({
  name: 'orders',
  folder: new URL('./', import.meta.url),
  requires,
  provides: ordersContract,
  handlers: {
    orders: async ({ db, services }, ids) =>
      (await readOrders(db, ids)).map((order) => order && summaryOf(order, services.customFields)),
    ...auditHandlers,
  },
  publishes: [
    OrderPlaced,
    OrderStatusChanged,
    OrderAwaitsBuyer,
    OrderAwaitsBank,
    OrderLinesCancelled,
    OrderErased,
    ReturnStatusChanged,
  ],
  listeners,
  allowances,
  workflows: { file: new URL('saga/temporal/workflow.ts', import.meta.url), activities },
  entities,
  extensible,
  confidential: [
    // Whoever knows the id of a guest's cart can use it.
    'carts.id',
    'orders.cart_id',
    'orders.return_url',
    'carts.custom_fields',
    'carts.line_custom_fields',
    'orders.custom_fields',
    'orders.line_custom_fields',
  ],
  resolvers,
  access,
  subscriptions: {
    orderUpdated: {
      events: [
        OrderStatusChanged,
        OrderAwaitsBuyer,
        OrderAwaitsBank,
        OrderLinesCancelled,
        ReturnStatusChanged,
      ],
      keyArgument: 'id',
      query: 'order',
    },
  },
  gauges: [
    {
      name: 'stuck_sagas',
      help: 'Orders whose saga should have moved over a minute ago.',
      read: countStuckOrders,
    },
  ],
  work: ordersWork,
  services: ordersServices,
});
