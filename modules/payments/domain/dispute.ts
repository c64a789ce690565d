import { type DisputeReport, newId } from 'seamline';

/** In the order in which a dispute can pass through them. An inquiry takes no money. */
const STAGES = ['INQUIRY', 'CHARGEBACK', 'APPEAL'] as const;

export type DisputeStage = DisputeReport['stage'];
export type DisputeStatus = DisputeReport['status'];

/** A buyer's claim, through their bank, to have a payment back. */
export class Dispute implements DisputeReport {
  readonly id = newId();
  readonly createdAt = new Date();
  readonly orderId: string;
  readonly currency: string;
  readonly reference: string;
  amount: bigint;
  reason: string;
  stage: DisputeStage;
  status: DisputeStatus = 'OPEN';
  respondBy: Date | null = null;

  constructor(payment: { orderId: string; currency: string }, report: DisputeReport) {
    this.orderId = payment.orderId;
    this.currency = payment.currency;
    this.reference = report.reference;
    this.amount = report.amount;
    this.reason = report.reason;
    this.stage = report.stage;
  }

  /** Takes in a report, unless it is a stale one. Only a later stage opens a closed dispute again. */
  follow({ amount, reason, stage, status, respondBy }: DisputeReport): Turn | null {
    const progress = STAGES.indexOf(stage) - STAGES.indexOf(this.stage);
    const isStale =
      status === 'OPEN'
        ? progress < 0 || (progress === 0 && this.status !== 'OPEN')
        : progress < 0 && stage === 'INQUIRY';
    if (isStale) return null;

    const before = this.status;
    Object.assign(this, { amount, reason, status, respondBy }, progress > 0 && { stage });

    if (status === 'OPEN') return progress > 0 ? 'escalated' : null;
    return status === before ? null : 'closed';
  }
}

export type Turn = 'escalated' | 'closed';

/** What the buyer's bank has taken back, for now or for good. */
export function chargedBackIn(disputes: readonly DisputeReport[]): bigint {
  return disputes
    .filter(({ stage, status }) => stage !== 'INQUIRY' && status !== 'WON')
    .reduce((total, { amount }) => total + amount, 0n);
}
