import type { Scope } from 'seamline';
import { identityContract } from 'seamline/modules/identity';
import { ordersContract } from 'seamline/modules/orders';
import type { Ledger } from './storage/ledger.ts';

export const requires = { identity: identityContract, orders: ordersContract };

export type LoyaltyScope = Scope<Ledger, undefined, typeof requires>;
