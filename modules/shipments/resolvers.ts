import { payload } from 'seamline';
import { quantityIn } from './domain/lines.ts';
import { holdsOn } from './features/check-holds.ts';
import { deliverShipment } from './features/deliver-shipment.ts';
import { dispatchShipment } from './features/dispatch-shipment.ts';
import {
  createShippingMethod,
  deleteShippingMethod,
  updateShippingMethod,
} from './features/edit-shipping-methods.ts';
import { listShippingMethods, quoteParcel } from './features/quote-shipping.ts';
import { updateShipmentTracking } from './features/update-shipment-tracking.ts';
import {
  listShipments,
  readyLinesOf,
  viewShipment,
  viewShipmentsOfOrder,
} from './features/view-shipments.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { ShipmentsScope } from './scope.ts';

export const resolvers: Resolvers<ShipmentsScope> = {
  Query: {
    shipment: (_root, args, scope) => viewShipment(scope, args),
    shipments: (_root, args, scope) => listShipments(scope, args),
    shippingMethods: (_root, _args, scope) => listShippingMethods(scope),
    shippingOptions: (_root, args, scope) => quoteParcel(scope, args),
  },
  Mutation: {
    dispatchShipment: (_root, { input }, scope) =>
      payload('shipment', dispatchShipment(scope, input)),
    deliverShipment: (_root, { input }, scope) =>
      payload('shipment', deliverShipment(scope, input)),
    updateShipmentTracking: (_root, { input }, scope) =>
      payload('shipment', updateShipmentTracking(scope, input)),
    createShippingMethod: (_root, { input }, scope) =>
      payload('method', createShippingMethod(scope, input)),
    updateShippingMethod: (_root, { input }, scope) =>
      payload('method', updateShippingMethod(scope, input)),
    deleteShippingMethod: (_root, { input }, scope) =>
      payload('deletedId', deleteShippingMethod(scope, input)),
  },
  Order: {
    shipments: ({ id }, _args, scope) => viewShipmentsOfOrder(scope, id),
  },
  Shipment: {
    order: ({ orderId }) => ({ id: orderId }),
    holds: (shipment, _args, scope) => holdsOn(scope, shipment),
    lines: (shipment) => shipment.lines.map((line) => ({ ...line, shipment })),
  },
  ShipmentLine: {
    variant: ({ variantId }) => ({ id: variantId }),
    ready: async ({ shipment, variantId }, _args, scope) =>
      quantityIn(await readyLinesOf(scope, shipment), variantId),
  },
};
