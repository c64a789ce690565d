import { payload, withInput } from 'seamline';
import { quantityIn } from './domain/lines.ts';
import { holdsOn } from './features/check-holds.ts';
import { dispatchShipment, dispatchShipmentInput } from './features/dispatch-shipment.ts';
import {
  createInput,
  createShippingMethod,
  deleteInput,
  deleteShippingMethod,
  updateInput,
  updateShippingMethod,
} from './features/edit-shipping-methods.ts';
import { listShippingMethods, parcelArguments, quoteParcel } from './features/quote-shipping.ts';
import {
  deliverShipment,
  deliverShipmentInput,
  updateShipmentTracking,
  updateShipmentTrackingInput,
} from './features/track-shipment.ts';
import {
  listShipments,
  queueArguments,
  readyLinesOf,
  shipmentArguments,
  viewShipment,
  viewShipmentsOfOrder,
} from './features/view-shipments.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { ShipmentsScope } from './scope.ts';

export const resolvers: Resolvers<ShipmentsScope> = {
  Query: {
    shipment: (_root, args, scope) =>
      withInput(shipmentArguments, args, (parsed) => viewShipment(scope, parsed)),
    shipments: (_root, args, scope) =>
      withInput(queueArguments, args, (parsed) => listShipments(scope, parsed)),
    shippingMethods: (_root, _args, scope) => listShippingMethods(scope),
    shippingOptions: (_root, args, scope) =>
      withInput(parcelArguments, args, (parsed) => quoteParcel(scope, parsed)),
  },
  Mutation: {
    dispatchShipment: (_root, { input }, scope) =>
      payload(
        'shipment',
        withInput(dispatchShipmentInput, input, (parsed) => dispatchShipment(scope, parsed)),
      ),
    deliverShipment: (_root, { input }, scope) =>
      payload(
        'shipment',
        withInput(deliverShipmentInput, input, (parsed) => deliverShipment(scope, parsed)),
      ),
    updateShipmentTracking: (_root, { input }, scope) =>
      payload(
        'shipment',
        withInput(updateShipmentTrackingInput, input, (parsed) =>
          updateShipmentTracking(scope, parsed),
        ),
      ),
    createShippingMethod: (_root, { input }, scope) =>
      payload(
        'method',
        withInput(createInput, input, (parsed) => createShippingMethod(scope, parsed)),
      ),
    updateShippingMethod: (_root, { input }, scope) =>
      payload(
        'method',
        withInput(updateInput, input, (parsed) => updateShippingMethod(scope, parsed)),
      ),
    deleteShippingMethod: (_root, { input }, scope) =>
      payload(
        'deletedId',
        withInput(deleteInput, input, (parsed) => deleteShippingMethod(scope, parsed)),
      ),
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
