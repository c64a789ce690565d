import { EntitySchema } from '@mikro-orm/postgresql';
import { Payment } from '../domain/payment.ts';
import { Refund } from '../domain/refund.ts';
import { CreditEntry, Wallet } from '../domain/wallet.ts';

export const entities = [
  new EntitySchema<Payment>({
    class: Payment,
    tableName: 'payments',
    properties: {
      orderId: { type: 'uuid', primary: true },
      id: { type: 'uuid' },
      customerId: { type: 'uuid', nullable: true },
      currency: { type: 'text' },
      amount: { type: 'bigint' },
      fromCredit: { type: 'bigint' },
      status: { type: 'text' },
      provider: { type: 'text' },
      reference: { type: 'text', nullable: true },
      clientSecret: { type: 'text', nullable: true },
      declineReason: { type: 'text', nullable: true },
      cancelRequested: { type: 'boolean' },
      customerDeleted: { type: 'boolean' },
      refunded: { type: 'bigint' },
      refundedByProvider: { type: 'bigint' },
    },
  }),
  new EntitySchema<Refund>({
    class: Refund,
    tableName: 'refunds',
    properties: {
      id: { type: 'uuid', primary: true },
      orderId: { type: 'uuid' },
      requestKey: { type: 'text' },
      requestedTo: { type: 'text' },
      destination: { type: 'text' },
      currency: { type: 'text' },
      amount: { type: 'bigint' },
      status: { type: 'text' },
      failureReason: { type: 'text', nullable: true },
      createdAt: { type: 'datetime' },
    },
  }),
  new EntitySchema<Wallet>({
    class: Wallet,
    tableName: 'wallets',
    properties: {
      customerId: { type: 'uuid', primary: true },
      currency: { type: 'text', primary: true },
      balance: { type: 'bigint' },
    },
  }),
  new EntitySchema<CreditEntry>({
    class: CreditEntry,
    tableName: 'credit_entries',
    properties: {
      id: { type: 'uuid', primary: true },
      customerId: { type: 'uuid' },
      currency: { type: 'text' },
      amount: { type: 'bigint' },
      balanceAfter: { type: 'bigint' },
      reason: { type: 'text' },
      orderId: { type: 'uuid', nullable: true },
      note: { type: 'text', nullable: true },
      requestKey: { type: 'text', nullable: true },
      createdAt: { type: 'datetime' },
    },
  }),
];
