import { id, parseInput } from 'seamline';
import { z } from 'zod';
import { hasAllArrived } from '../domain/cancellation.ts';
import { ShipmentDelivered } from '../index.ts';
import type { ShipmentsScope } from '../scope.ts';
import { readShipments } from '../storage/shipment-reads.ts';
import type { ShipmentView } from '../views.ts';

const deliverShipmentInput = z.object({ id });

/** Records that a shipment has arrived. Recording it again changes nothing. */
export async function deliverShipment(
  { transact, load }: ShipmentsScope,
  input: unknown,
): Promise<ShipmentView | null> {
  const { id: shipmentId } = parseInput(deliverShipmentInput, input);

  await transact(async ({ consignments, events }) => {
    const { shipment, shipments } = await consignments.lockShipment(shipmentId);
    if (!shipment.deliver(new Date())) return;

    const completesOrder = hasAllArrived(shipments);
    events.record(ShipmentDelivered.of({ orderId: shipment.orderId, shipmentId, completesOrder }));
  });
  return load(readShipments, shipmentId);
}
