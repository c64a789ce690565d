// Totals that a module keeps up as it goes, against the records that they are the sums of.

import { type BatchFacts, inventoryContract } from 'seamline/modules/inventory';
import { paymentsContract, type WalletFacts } from 'seamline/modules/payments';
import { type CouponFacts, pricingContract } from 'seamline/modules/pricing';
import { MAX_AUDIT_PAGE } from '#platform/kernel/audit.ts';
import { formatMoney, money } from '#platform/kernel/money.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { type Book, type Mismatch, pagesOf } from './book.ts';

const COUNTERS = ['received', 'allocated', 'consumed', 'returned'] as const;

/** Its pages are large, because each costs a scan: an index for it would slow every checkout. */
export function batchBook(runtime: Runtime): Book {
  const inventory = () => runtime.clientOf(inventoryContract);
  return {
    counts: 'batches',
    pages: () =>
      pagesOf((page) => inventory().auditIds([{ book: 'batches', ...page }]), MAX_AUDIT_PAGE),
    look: async (ids) =>
      (await inventory().auditBatches(ids)).map((batch) => ({
        subject: `batch ${JSON.stringify(batch?.reference)}`,
        mismatches: batch ? [...checkBatch(batch)] : [],
      })),
  };
}

function* checkBatch({ counters, sums, hasWaitingLines }: BatchFacts): Generator<Mismatch> {
  const check = 'stock';

  for (const name of COUNTERS) {
    if (counters[name] < 0) {
      yield { check, problem: `It counts ${counters[name]} ${name}, which is below zero.` };
    } else if (counters[name] !== sums[name]) {
      yield {
        check,
        problem: `It counts ${counters[name]} ${name}, but its records add up to ${sums[name]}.`,
      };
    }
  }

  const available = counters.received + counters.returned - counters.consumed - counters.allocated;
  if (available < 0) yield { check, problem: `It is oversold by ${-available}.` };
  if (available > 0 && hasWaitingLines) {
    yield { check, problem: `It has ${available} available while an order waits for its variant.` };
  }
}

export function walletBook(runtime: Runtime): Book {
  const payments = () => runtime.clientOf(paymentsContract);
  return {
    counts: 'wallets',
    pages: () => pagesOf((page) => payments().auditIds([{ book: 'wallets', ...page }])),
    look: async (ids) =>
      (await payments().auditWallets(ids)).map((wallets, index) => ({
        subject: `customer ${ids[index]}`,
        mismatches: (wallets ?? []).flatMap((wallet) => [...checkWallet(wallet)]),
      })),
  };
}

function* checkWallet({ currency, balance, entries }: WalletFacts): Generator<Mismatch> {
  const check = 'store-credit';
  const holds = `The wallet holds ${formatMoney(money(balance, currency))}`;

  if (balance < 0n) yield { check, problem: `${holds}, which is below zero.` };
  if (balance !== entries) {
    yield {
      check,
      problem: `${holds}, but its entries add up to ${formatMoney(money(entries, currency))}.`,
    };
  }
}

export function couponBook(runtime: Runtime): Book {
  const pricing = () => runtime.clientOf(pricingContract);
  return {
    counts: 'coupons',
    pages: () =>
      pagesOf((page) => pricing().auditIds([{ book: 'coupons', ...page }]), MAX_AUDIT_PAGE),
    look: async (ids) =>
      (await pricing().auditCoupons(ids)).map((coupon) => ({
        subject: `coupon ${coupon?.code}`,
        mismatches: coupon ? [...checkCoupon(coupon)] : [],
      })),
  };
}

function* checkCoupon({ uses, redemptions }: CouponFacts): Generator<Mismatch> {
  if (uses === redemptions) return;
  yield {
    check: 'coupon',
    problem: `Its count of uses is ${uses}, but orders hold ${redemptions}.`,
  };
}
