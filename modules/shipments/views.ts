import type { Address, OrderReference } from 'seamline';
import type { ShipmentLine } from './domain/lines.ts';
import type { Dispatch, ShipmentStatus, Tracking } from './domain/shipment.ts';

export type OrderView = OrderReference;

export interface ShipmentView extends Tracking {
  id: string;
  orderId: string;
  customerId: string | null;
  status: ShipmentStatus;
  lines: ShipmentLine[];
  dispatch: Dispatch | null;
  methodName: string;
  address: Address | null;
  preparedAt: Date;
  dispatchedAt: Date | null;
  deliveredAt: Date | null;
}

export interface ShipmentLineView extends ShipmentLine {
  shipment: ShipmentView;
}
