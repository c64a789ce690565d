import { inventoryContract } from 'seamline/modules/inventory';
import { ordersContract } from 'seamline/modules/orders';
import { type MoneyFacts, paymentsContract } from 'seamline/modules/payments';
import { pricingContract } from 'seamline/modules/pricing';
import { shipmentsContract } from 'seamline/modules/shipments';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { type Book, type Look, pagesOf, type Remark } from '../book.ts';
import type { Dossier } from './dossier.ts';
import { checkGoods } from './goods.ts';
import { checkMoney, isAtOtherProvider } from './money.ts';
import { withOutsideLedgers } from './outside-ledgers.ts';
import { checkCoupon, checkJournal, unfinishedWork } from './progress.ts';
import { checkTallies } from './tallies.ts';

const PARTIES = [
  ordersContract,
  inventoryContract,
  pricingContract,
  paymentsContract,
  shipmentsContract,
];

/** Every order that any module knows, so that money or stock held for no order shows too. */
export function orderBook(runtime: Runtime, { askProvider }: { askProvider: boolean }): Book {
  return {
    counts: 'orders',
    pages: () =>
      pagesOf(async (page) => {
        const lists = await Promise.all(
          PARTIES.map((party) => runtime.clientOf(party).auditIds([{ book: 'orders', ...page }])),
        );
        const ids = new Set(lists.flatMap(([list]) => list ?? []));
        return [[...ids].sort().slice(0, page.limit)];
      }),
    async look(ids) {
      const ours = await readDossiers(runtime, ids);
      const dossiers = askProvider ? await withOutsideLedgers(runtime, ids, ours) : ours;
      return dossiers.map((dossier, index) => lookAt(`order ${ids[index]}`, dossier));
    },
  };
}

async function readDossiers(runtime: Runtime, ids: readonly string[]): Promise<Dossier[]> {
  const [orders, stocks, coupons, money, shipments] = await Promise.all([
    runtime.clientOf(ordersContract).auditOrders(ids),
    runtime.clientOf(inventoryContract).auditOrders(ids),
    runtime.clientOf(pricingContract).auditOrders(ids),
    runtime.clientOf(paymentsContract).auditOrders(ids),
    runtime.clientOf(shipmentsContract).auditOrders(ids),
  ]);

  return orders.map((order, index) => ({
    ...(money[index] as MoneyFacts),
    order,
    stock: stocks[index] ?? null,
    shipments: shipments[index] ?? [],
    redeemedCouponId: coupons[index]?.couponId ?? null,
  }));
}

function lookAt(subject: string, dossier: Dossier): Look {
  const remarks: Remark[] = [];
  if (dossier.order?.saga === 'waiting') remarks.push('ordersAwaitingBuyer');
  if (isAtOtherProvider(dossier) && dossier.outsideLedger === undefined) {
    remarks.push('paymentsAtOtherProviders');
  }

  // Halfway through its work an order is not meant to add up.
  const unfinished = [...unfinishedWork(dossier)];
  if (unfinished.length > 0) return { subject, mismatches: unfinished, remarks };

  const checks = [checkJournal, checkMoney, checkGoods, checkCoupon];
  const mismatches = checks.flatMap((check) => [...check(dossier)]);

  // Events can be blamed only if the figures that they carried are sound.
  if (mismatches.length === 0) mismatches.push(...checkTallies(dossier));
  return { subject, mismatches, remarks };
}
