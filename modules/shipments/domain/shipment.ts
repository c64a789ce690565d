import { newId, Refusal } from 'seamline';
import type { ShipmentsErrorCode } from '../index.ts';
import { type ChosenLine, chooseLines, linesLeft, type ShipmentLine } from './lines.ts';

export type ShipmentStatus = 'PREPARED' | 'DISPATCHING' | 'DISPATCHED' | 'DELIVERED' | 'CANCELLED';

export interface Tracking {
  carrier: string | null;
  trackingNumber: string | null;
  trackingUrl: string | null;
}

/** One attempt to send a shipment. Inventory gives its id one answer, however often it is asked. */
export interface Dispatch {
  readonly id: string;
  readonly lines: ShipmentLine[];
  readonly tracking: Tracking;
}

const HINDRANCES: Record<Exclude<ShipmentStatus, 'PREPARED'>, [ShipmentsErrorCode, string]> = {
  DISPATCHING: ['DISPATCH_UNDER_WAY', 'This shipment is being dispatched.'],
  DISPATCHED: ['ALREADY_DISPATCHED', 'This shipment has been dispatched already.'],
  DELIVERED: ['ALREADY_DISPATCHED', 'This shipment has been delivered already.'],
  CANCELLED: ['SHIPMENT_CANCELLED', 'This shipment was cancelled.'],
};

export class Shipment implements Tracking {
  readonly id = newId();
  readonly preparedAt = new Date();
  readonly orderId: string;
  status: ShipmentStatus = 'PREPARED';
  lines: ShipmentLine[];
  /** Set while it is `DISPATCHING`. */
  dispatch: Dispatch | null = null;
  carrier: string | null = null;
  trackingNumber: string | null = null;
  trackingUrl: string | null = null;
  dispatchedAt: Date | null = null;
  deliveredAt: Date | null = null;

  constructor(orderId: string, lines: ShipmentLine[]) {
    this.orderId = orderId;
    this.lines = lines;
  }

  get hasLeft(): boolean {
    return this.status === 'DISPATCHED' || this.status === 'DELIVERED';
  }

  /** Without `chosen`, all of its lines go. */
  beginDispatch(chosen: readonly ChosenLine[] | null, tracking: Tracking): Dispatch {
    if (this.status !== 'PREPARED') throw new Refusal(...HINDRANCES[this.status], ['id']);
    if (chosen?.length === 0) throw notInWarehouse(this.lines);

    const lines = chosen ? chooseLines(this.lines, chosen) : this.lines;
    this.status = 'DISPATCHING';
    this.dispatch = { id: newId(), lines, tracking };
    return this.dispatch;
  }

  /** Returns a new shipment with whatever stayed behind, if anything did. */
  completeDispatch({ lines, tracking }: Dispatch, now: Date): Shipment | null {
    const left = linesLeft(this.lines, lines);

    this.status = 'DISPATCHED';
    this.dispatch = null;
    this.lines = lines;
    this.dispatchedAt = now;
    this.track(tracking);
    return left.length > 0 ? new Shipment(this.orderId, left) : null;
  }

  abandonDispatch(): void {
    this.status = 'PREPARED';
    this.dispatch = null;
  }

  /** What is left out stays as it is. */
  track(tracking: Partial<Tracking>): void {
    this.requireLeft();
    if (tracking.carrier !== undefined) this.carrier = tracking.carrier;
    if (tracking.trackingNumber !== undefined) this.trackingNumber = tracking.trackingNumber;
    if (tracking.trackingUrl !== undefined) this.trackingUrl = tracking.trackingUrl;
  }

  /** Returns false if it was delivered already, since carriers repeat their notices. */
  deliver(now: Date): boolean {
    this.requireLeft();
    if (this.status === 'DELIVERED') return false;

    this.status = 'DELIVERED';
    this.deliveredAt = now;
    return true;
  }

  cancel(): void {
    this.status = 'CANCELLED';
  }

  /** With its last unit the shipment itself is cancelled, and keeps its lines to show what they were. */
  cancelLines(cancelled: readonly ChosenLine[]): void {
    const left = linesLeft(this.lines, cancelled);
    if (left.length === 0) this.cancel();
    else this.lines = left;
  }

  private requireLeft(): void {
    if (this.hasLeft) return;
    throw new Refusal<ShipmentsErrorCode>(
      'NOT_DISPATCHED',
      'This shipment has not been dispatched.',
      ['id'],
    );
  }
}

export function notInWarehouse(lines: readonly ShipmentLine[]): Refusal<ShipmentsErrorCode> {
  const names = lines.map(({ name }) => name).join(', ');
  return new Refusal('NOT_IN_WAREHOUSE', `Not in the warehouse yet: ${names}.`, ['id']);
}

export function orderCancelled(): Refusal<ShipmentsErrorCode> {
  return new Refusal(...HINDRANCES.CANCELLED, ['id']);
}
