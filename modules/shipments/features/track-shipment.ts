import { id } from 'seamline';
import { z } from 'zod';
import { hasAllArrived } from '../domain/cancellation.ts';
import { ShipmentDelivered } from '../index.ts';
import type { ShipmentsScope } from '../scope.ts';
import { readShipments } from '../storage/shipment-reads.ts';
import type { ShipmentView } from '../views.ts';

const webAddress = z.url({ protocol: /^https?$/, error: 'expected an http or https address' });

/** Forms send an empty string for a field that was left blank. */
function singleLine(maxLength: number): z.ZodType<string | null> {
  return z
    .string()
    .trim()
    .max(maxLength)
    .regex(/^\P{Cc}*$/u, 'must not contain a line break or another control character')
    .transform((line) => line || null)
    .nullable();
}

/** Customers see these in mail and on pages, so a link can only be a web address. */
export const trackingInput = z
  .object({
    carrier: singleLine(100),
    trackingNumber: singleLine(200),
    trackingUrl: singleLine(2000).pipe(webAddress.nullable()),
  })
  .partial();

export const updateShipmentTrackingInput = trackingInput.extend({ id });

/** Adds or corrects the tracking of a shipment that has left. */
export async function updateShipmentTracking(
  { transact, load }: ShipmentsScope,
  { id: shipmentId, ...tracking }: z.output<typeof updateShipmentTrackingInput>,
): Promise<ShipmentView | null> {
  await transact(async ({ consignments }) => {
    const { shipment } = await consignments.lockShipment(shipmentId);
    shipment.track(tracking);
  });
  return load(readShipments, shipmentId);
}

export const deliverShipmentInput = z.object({ id });

/** Records that a shipment has arrived. Recording it again changes nothing. */
export async function deliverShipment(
  { transact, load }: ShipmentsScope,
  { id: shipmentId }: z.output<typeof deliverShipmentInput>,
): Promise<ShipmentView | null> {
  await transact(async ({ consignments, events }) => {
    const { shipment, shipments } = await consignments.lockShipment(shipmentId);
    if (!shipment.deliver(new Date())) return;

    const completesOrder = hasAllArrived(shipments);
    events.record(ShipmentDelivered.of({ orderId: shipment.orderId, shipmentId, completesOrder }));
  });
  return load(readShipments, shipmentId);
}
