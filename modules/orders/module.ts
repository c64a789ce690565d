import { defineModule } from '#platform/modules/description.ts';
import {
  OrderAwaitsBuyer,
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
    orders: ({ db }, ids) => readOrders(db, ids),
    ...auditHandlers,
  },
  publishes: [OrderPlaced, OrderStatusChanged, OrderAwaitsBuyer, ReturnStatusChanged],
  listeners,
  workflows: { file: new URL('saga/temporal/workflow.ts', import.meta.url), activities },
  entities,
  // Whoever knows the id of a guest's cart can use it.
  confidential: ['carts.id', 'orders.cart_id'],
  resolvers,
  subscriptions: {
    orderUpdated: {
      events: [OrderStatusChanged, OrderAwaitsBuyer, ReturnStatusChanged],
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
