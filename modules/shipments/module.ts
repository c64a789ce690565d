import { defineModule } from 'seamline';
import { access } from './access.ts';
import { cancelLines, cancelShipments } from './features/cancel-shipments.ts';
import { prepareShipment } from './features/prepare-shipment.ts';
import { checkRegions, quoteParcels } from './features/quote-shipping.ts';
import { ShipmentDelivered, ShipmentDispatched, shipmentsContract } from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { requires, shipmentsWork } from './scope.ts';
import { shipmentsServices } from './services.ts';
import { auditHandlers } from './storage/audit-reads.ts';
import { entities } from './storage/entities.ts';

export const shipments = defineModule({
  name: 'shipments',
  folder: new URL('./', import.meta.url),
  requires,
  provides: shipmentsContract,
  handlers: {
    shippingOptions: quoteParcels,
    needsRegion: checkRegions,
    prepare: prepareShipment,
    cancel: (scope, { orderId }) => cancelShipments(scope, orderId),
    cancelLines,
    async eraseAddress({ transact }, { orderId }) {
      await transact(({ consignments }) => consignments.eraseAddressOf(orderId));
      return {};
    },
    ...auditHandlers,
  },
  publishes: [ShipmentDispatched, ShipmentDelivered],
  listeners,
  entities,
  resolvers,
  access,
  work: shipmentsWork,
  services: shipmentsServices,
});
