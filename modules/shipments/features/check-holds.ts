import { Refusal } from 'seamline';
import type { ShipmentsErrorCode } from '../index.ts';
import type { ShipmentsScope } from '../scope.ts';
import type { ShipmentView } from '../views.ts';

/** Why goods that are ready must not leave: the store does not have their money. */
export type Hold = 'DISPUTED' | 'REFUNDED';

export interface Overrides {
  readonly evenIfDisputed?: boolean | null;
  readonly evenIfRefunded?: boolean | null;
}

/** Payments is asked each time, so that a refund made a moment ago counts. */
export async function holdsOn(
  scope: ShipmentsScope,
  { orderId, status }: ShipmentView,
): Promise<Hold[]> {
  if (status !== 'PREPARED') return [];

  const [payment] = await scope.asSystem().contracts.payments.standings([orderId]);
  if (!payment) return [];

  const { amount, refunded, disputed } = payment;
  const holds: Hold[] = disputed ? ['DISPUTED'] : [];
  if (amount.minorUnits > 0n && refunded.minorUnits >= amount.minorUnits) holds.push('REFUNDED');
  return holds;
}

export function requireNoHold(holds: readonly Hold[], overrides: Overrides): void {
  if (holds.includes('DISPUTED') && !overrides.evenIfDisputed) {
    throw new Refusal<ShipmentsErrorCode>(
      'PAYMENT_DISPUTED',
      'The buyer has disputed the payment. To send the goods all the same, set evenIfDisputed.',
      ['evenIfDisputed'],
    );
  }
  if (holds.includes('REFUNDED') && !overrides.evenIfRefunded) {
    throw new Refusal<ShipmentsErrorCode>(
      'ORDER_REFUNDED',
      'The order has been refunded in full. Free its stock with cancelOrderLines, or set ' +
        'evenIfRefunded to send the goods all the same.',
      ['evenIfRefunded'],
    );
  }
}
