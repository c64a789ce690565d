import { formatMoney, money, newId, Refusal } from 'seamline';
import type { PaymentsErrorCode } from '../index.ts';

export type CreditReason = 'GRANTED' | 'REVOKED' | 'SPENT' | 'RELEASED' | 'REFUNDED';

export interface CreditChange {
  /** Negative when credit leaves the wallet. */
  readonly amount: bigint;
  readonly reason: CreditReason;
  readonly orderId?: string;
  readonly note?: string | null;
  readonly requestKey?: string;
}

/** A customer's store credit in one currency. Its balance is the sum of its entries. */
export class Wallet {
  declare readonly customerId: string;
  declare readonly currency: string;
  declare balance: bigint;

  /** The only way in which a balance changes. */
  post(change: CreditChange): CreditEntry {
    if (this.balance + change.amount < 0n) {
      const held = formatMoney(money(this.balance, this.currency));
      throw new Refusal<PaymentsErrorCode>(
        'INSUFFICIENT_STORE_CREDIT',
        `The customer has only ${held} of store credit.`,
        ['amount'],
      );
    }

    this.balance += change.amount;
    return new CreditEntry(this, change);
  }
}

/** One line of a wallet's ledger. Lines are only ever added. */
export class CreditEntry {
  readonly id = newId();
  readonly createdAt = new Date();
  readonly customerId: string;
  readonly currency: string;
  readonly amount: bigint;
  readonly balanceAfter: bigint;
  readonly reason: CreditReason;
  readonly orderId: string | null;
  readonly note: string | null;
  readonly requestKey: string | null;

  constructor(wallet: Wallet, change: CreditChange) {
    this.customerId = wallet.customerId;
    this.currency = wallet.currency;
    this.balanceAfter = wallet.balance;
    this.amount = change.amount;
    this.reason = change.reason;
    this.orderId = change.orderId ?? null;
    this.note = change.note ?? null;
    this.requestKey = change.requestKey ?? null;
  }
}
