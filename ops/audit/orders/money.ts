import { formatMoney, money } from '#platform/kernel/money.ts';
import type { Check, Mismatch } from '../book.ts';
import { type Dossier, itsStatus, type Standing, standingOf } from './dossier.ts';

type Payment = NonNullable<Dossier['payment']>;

/** A figure, and what another record says that it should be. */
type Comparison = readonly [check: Check, what: string, found: bigint, due: bigint];

const STATUSES: Record<Standing, readonly (Payment['status'] | 'missing')[]> = {
  sold: ['CAPTURED'],
  waiting: ['REQUIRES_ACTION', 'PROCESSING'],
  void: ['missing', 'DECLINED', 'CANCELLED', 'CAPTURED'],
};

/** The test provider's ledger comes with every dossier. Any other must be asked for. */
export function isAtOtherProvider({ payment }: Dossier): boolean {
  if (payment === null || payment.provider === 'test' || payment.provider === 'none') return false;
  return payment.amount > payment.fromCredit;
}

export function* checkMoney(dossier: Dossier): Generator<Mismatch> {
  const { order, payment, ledger } = dossier;
  const currency = order?.total.currency ?? payment?.currency ?? ledger?.currency ?? 'XXX';
  const written = (amount: bigint): string => formatMoney(money(amount, currency));

  yield* checkPaymentStatus(dossier);
  yield* checkCurrencies(dossier, currency);

  for (const compare of [againstOrder, againstRefunds, againstCredit, againstLedgers]) {
    for (const [check, what, found, due] of compare(dossier)) {
      if (found !== due) {
        yield { check, problem: `${what} ${written(found)}, and it should be ${written(due)}.` };
      }
    }
  }
}

function* checkPaymentStatus(dossier: Dossier): Generator<Mismatch> {
  const standing = standingOf(dossier);
  const { status = 'missing', cancelRequested = false, isOnItsWay } = dossier.payment ?? {};

  // Money that is on its way cannot be stopped. It is refunded when it comes.
  if (standing === 'void' && cancelRequested && isOnItsWay) return;

  if (!STATUSES[standing].includes(status)) {
    yield { check: 'payment', problem: `${itsStatus(dossier)}, but its payment is ${status}.` };
  } else if (cancelRequested && standing !== 'void') {
    yield { check: 'payment', problem: `${itsStatus(dossier)}, but its payment was undone.` };
  }
}

function* checkCurrencies(dossier: Dossier, currency: string): Generator<Mismatch> {
  const { payment } = dossier;
  const ledger = dossier.outsideLedger ?? dossier.ledger;

  if (payment && payment.amount > 0n && payment.currency !== currency) {
    yield { check: 'payment', problem: `Its payment is in ${payment.currency}, not ${currency}.` };
  }
  if (ledger && ledger.currency !== currency) {
    yield {
      check: 'provider-ledger',
      problem: `The provider has it in ${ledger.currency}, not ${currency}.`,
    };
  }
}

function* againstOrder(dossier: Dossier): Generator<Comparison> {
  const { order, payment } = dossier;
  if (payment?.status !== 'CAPTURED') return;

  if (order) yield ['payment', 'Its payment is for', payment.amount, order.total.minorUnits];
  if (standingOf(dossier) === 'void') {
    const { amount, waived = 0n, refunded, chargedBack = 0n } = payment;
    const kept = amount - waived - refunded - chargedBack;
    yield ['payment', `${itsStatus(dossier)}, but the store keeps`, kept > 0n ? kept : 0n, 0n];
  }
}

function* againstRefunds({ order, payment, refunds }: Dossier): Generator<Comparison> {
  const given = refunds.filter(({ status }) => status !== 'FAILED');
  const byProvider = given.filter(({ destination }) => destination === 'original');

  yield ['refund', 'Its refunds add up to', totalOf(given), payment?.refunded ?? 0n];
  yield [
    'refund',
    'Its refunds by the provider add up to',
    totalOf(byProvider),
    payment?.refundedByProvider ?? 0n,
  ];

  // A return keeps the figure that it was told, also if the provider fails the refund later.
  const forReturns = refunds.filter(({ isByContract }) => isByContract);
  if (forReturns.some(({ status }) => status === 'FAILED')) return;

  const asked = [...(order?.returns ?? []), ...(order?.cancellations ?? [])];
  const told = totalOf(asked.map(({ refunded }) => ({ amount: refunded ?? 0n })));
  yield [
    'refund',
    'The refunds for its cancelled lines and returns add up to',
    totalOf(forReturns),
    told,
  ];
}

function* againstCredit({ payment, creditEntries }: Dossier): Generator<Comparison> {
  const { status, fromCredit = 0n, refunded = 0n, refundedByProvider = 0n } = payment ?? {};
  const hasFailed = status === 'DECLINED' || status === 'CANCELLED';
  const entered = (reason: string): bigint =>
    totalOf(creditEntries.filter((entry) => entry.reason === reason));

  yield ['store-credit', 'The credit spent on it is', -entered('SPENT'), fromCredit];
  yield [
    'store-credit',
    'The credit released from it is',
    entered('RELEASED'),
    hasFailed ? fromCredit : 0n,
  ];
  yield [
    'store-credit',
    'The credit refunded for it is',
    entered('REFUNDED'),
    refunded - refundedByProvider,
  ];
}

function* againstLedgers({ payment, ledger, outsideLedger }: Dossier): Generator<Comparison> {
  yield* againstLedger(payment?.provider === 'test' ? payment : null, ledger);
  if (outsideLedger !== undefined) yield* againstLedger(payment, outsideLedger);
}

/** `payment` is null if the ledger's provider should hold nothing. */
function* againstLedger(payment: Payment | null, ledger: Dossier['ledger']): Generator<Comparison> {
  const charged = payment?.status === 'CAPTURED' ? payment : null;
  const { amount = 0n, fromCredit = 0n, waived = 0n, refundedByProvider = 0n } = charged ?? {};
  const { taken = 0n, refunded = 0n, chargedBack = 0n } = ledger ?? {};

  // Money that came for a payment which the store had given up goes back outside its books.
  if (payment && !charged && taken === refunded) return;

  yield ['provider-ledger', 'The provider took', taken, amount - fromCredit - waived];
  yield ['provider-ledger', 'The provider gave back', refunded, refundedByProvider];
  yield ['provider-ledger', 'Disputes took back', chargedBack, charged?.chargedBack ?? 0n];
}

export function totalOf(entries: readonly { amount: bigint }[]): bigint {
  return entries.reduce((total, { amount }) => total + amount, 0n);
}
