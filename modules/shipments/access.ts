import {
  type AccessRules,
  actsAsStaff,
  anyone,
  buyerOrOrderReader,
  staffOnly,
  staffOrKeyWith,
} from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { ShipmentsScope } from './scope.ts';

const dispatchers = staffOrKeyWith('shipments:write');

export const access: AccessRules<Resolvers<ShipmentsScope>> = {
  Query: {
    shipment: warehouseReaders,
    shipments: warehouseReaders,
    shippingMethods: staffOnly,
    shippingOptions: anyone,
  },
  Mutation: {
    dispatchShipment: dispatchers,
    deliverShipment: dispatchers,
    updateShipmentTracking: dispatchers,
    createShippingMethod: staffOnly,
    updateShippingMethod: staffOnly,
    deleteShippingMethod: staffOnly,
  },
  Order: {
    shipments: buyerOrOrderReader,
  },
  Shipment: {
    holds: ({ actor }) =>
      actsAsStaff(actor, 'orders:read') || actsAsStaff(actor, 'shipments:write'),
  },
};

function warehouseReaders(scope: ShipmentsScope): boolean | Promise<boolean> {
  return actsAsStaff(scope.actor, 'orders:read') || dispatchers(scope, undefined);
}
