import { defineModule } from '#platform/modules/description.ts';
import { OrderPlaced, ordersContract, OrderStatusChanged, ReturnStatusChanged } from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { ordersWork, requires } from './scope.ts';
import { ordersServices } from './services.ts';
import { entities } from './storage/entities.ts';
import { readOrders } from './storage/order-reads.ts';

export const orders = defineModule({
  name: 'orders',
  folder: new URL('./', import.meta.url),
  requires,
  provides: ordersContract,
  handlers: {
    orders: ({ db }, ids) => readOrders(db, ids),
  },
  publishes: [OrderPlaced, OrderStatusChanged, ReturnStatusChanged],
  listeners,
  entities,
  resolvers,
  subscriptions: {
    orderUpdated: {
      events: [OrderStatusChanged, ReturnStatusChanged],
      keyArgument: 'id',
      query: 'order',
    },
  },
  work: ordersWork,
  services: ordersServices,
});
