import { type BuiltInStep, type Finding, isExtensionStep, moduleOf } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import type { StepMove } from '../domain/saga.ts';
import type { OrdersScope } from '../scope.ts';
import { compensateExtension, runExtension } from './extension-steps.ts';

type Contracts = OrdersScope['contracts'];
type Command = (contracts: Contracts, order: Order) => Promise<Finding>;

/**
 * Each step of the saga, beside its compensation. All are idempotent by the order's id: a refusal is
 * final, and a compensation that arrives first leaves a tombstone that stops its step. So a runner
 * may repeat any of them, at any time.
 */
export const SAGA_STEPS: Record<BuiltInStep, { run: Command; compensate: Command }> = {
  stock: {
    async run({ inventory }, { id, customerId, lines }) {
      const answer = await inventory.allocate({ orderId: id, customerId, lines });
      if (answer.outcome !== 'out_of_stock') return { fact: `stock.${answer.outcome}` };

      const short = lines.filter((line) => answer.variantIds.includes(line.variantId));
      return { fact: 'stock.out_of_stock', detail: short.map((line) => line.name).join(', ') };
    },
    async compensate({ inventory }, { id }) {
      await inventory.release({ orderId: id });
      return { fact: 'stock.released' };
    },
  },

  coupon: {
    async run({ pricing }, { id, coupon, buyer, buyerAliases }) {
      if (!coupon) throw new Error(`Expected order ${id} to have a coupon.`);

      const { outcome } = await pricing.redeemCoupon({
        orderId: id,
        couponId: coupon.id,
        buyer,
        buyerAliases: [...buyerAliases],
      });
      return { fact: `coupon.${outcome}` };
    },
    async compensate({ pricing }, { id }) {
      await pricing.returnCoupon({ orderId: id });
      return { fact: 'coupon.returned' };
    },
  },

  payment: {
    async run({ payments }, { id, number, email, shippingAddress, ...order }) {
      const answer = await payments.charge({
        orderId: id,
        customerId: order.customerId,
        amount: order.total,
        paymentToken: order.paymentToken,
        returnUrl: order.returnUrl ?? undefined,
        useStoreCredit: order.useStoreCredit,
        atOnce: order.mustPayAtOnce || undefined,
        order: { number, email, shippingAddress },
      });
      if ('processing' in answer && answer.processing) return { fact: 'payment.processing' };
      if (answer.outcome === 'declined') return { fact: 'payment.declined', detail: answer.reason };
      return { fact: `payment.${answer.outcome}` };
    },
    async compensate({ payments }, { id }) {
      await payments.cancel({ orderId: id });
      return { fact: 'payment.cancelled' };
    },
  },

  shipment: {
    async run({ shipments }, { id, customerId, shippingAddress, shippingMethod, lines }) {
      if (!shippingAddress) throw new Error(`Expected order ${id} to have an address.`);

      const { outcome } = await shipments.prepare({
        orderId: id,
        customerId,
        address: shippingAddress,
        methodName: shippingMethod,
        lines,
      });
      return { fact: `shipment.${outcome}` };
    },
    async compensate({ shipments }, { id }) {
      const { outcome } = await shipments.cancel({ orderId: id });
      return { fact: `shipment.${outcome}` };
    },
  },
};

export function makeMove(
  scope: OrdersScope,
  order: Order,
  { kind, step }: StepMove,
): Promise<Finding> {
  if (!isExtensionStep(step)) return SAGA_STEPS[step][kind](scope.contracts, order);
  return (kind === 'run' ? runExtension : compensateExtension)(scope, order, moduleOf(step));
}

/** At the deadline the payment is asked about once more, in case word of its result was lost. */
export async function paymentAtDeadline(contracts: Contracts, order: Order): Promise<Finding> {
  const finding = await SAGA_STEPS.payment.run(contracts, order);
  return finding.fact === 'payment.requires_action' ? { fact: 'payment.expired' } : finding;
}
