import type { InputOf, OutputOf } from 'seamline';
import { Shipment } from '../domain/shipment.ts';
import type { shipmentsContract } from '../index.ts';
import type { ShipmentsScope } from '../scope.ts';
import { addFirstShipment } from '../storage/first-shipment.ts';

type Prepare = typeof shipmentsContract.operations.prepare;

/** Gives a paid order one shipment with all of its lines, unless its cancellation came first. */
export async function prepareShipment(
  { db }: ShipmentsScope,
  { lines, ...order }: InputOf<Prepare>,
): Promise<OutputOf<Prepare>> {
  const state = await addFirstShipment(db, order, new Shipment(order.orderId, lines));
  return { outcome: state === 'cancelled' ? 'cancelled' : 'prepared' };
}
