import { cursor, id, maySeeOrderOf, type Page, pageOf, pageSize, parseInput } from 'seamline';
import { NIL } from 'uuid';
import { z } from 'zod';
import { type ChosenLine, quantityIn } from '../domain/lines.ts';
import type { ShipmentStatus } from '../domain/shipment.ts';
import type { ShipmentsScope } from '../scope.ts';
import { readQueue, readShipments, readShipmentsOfOrders } from '../storage/shipment-reads.ts';
import type { ShipmentView } from '../views.ts';

export const shipmentArguments = z.object({ id });
export const queueArguments = z.object({
  status: z.custom<ShipmentStatus>(),
  first: pageSize,
  after: cursor(id),
});

export async function viewShipmentsOfOrder(
  { actor, load }: ShipmentsScope,
  orderId: string,
): Promise<ShipmentView[]> {
  const shipments = await load(readShipmentsOfOrders, parseInput(id, orderId));
  return shipments.filter(({ customerId }) => maySeeOrderOf(actor, customerId));
}

export function viewShipment(
  { load }: ShipmentsScope,
  { id }: z.output<typeof shipmentArguments>,
): Promise<ShipmentView | null> {
  return load(readShipments, id);
}

export async function listShipments(
  { db }: ShipmentsScope,
  { status, first, after }: z.output<typeof queueArguments>,
): Promise<Page<ShipmentView>> {
  const shipments = await readQueue(db, { status, after: after ?? NIL, limit: first + 1 });
  return pageOf(shipments, first, (shipment) => shipment.id);
}

/** An order has one prepared shipment at most, so whatever of it is ready belongs to that one. */
export async function readyLinesOf(
  scope: ShipmentsScope,
  { orderId, status, lines }: ShipmentView,
): Promise<ChosenLine[]> {
  if (status !== 'PREPARED') return [];

  const [ready] = await scope.asSystem().contracts.inventory.readyToDispatch([orderId]);

  // Inventory hears of cancelled units a moment after the shipment has lost them.
  return (ready ?? [])
    .map(({ variantId, quantity }) => ({
      variantId,
      quantity: Math.min(quantity, quantityIn(lines, variantId)),
    }))
    .filter(({ quantity }) => quantity > 0);
}
