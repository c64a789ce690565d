import { strict as assert } from 'node:assert';
import type { Client } from '../harness/client.ts';
import type { Workload } from '../harness/load.ts';

export const ORDERS = 20;
export const LINES = 3;

/** It crosses orders, identity, catalog, inventory and payments. */
const QUERY = `{
  orders(first: ${ORDERS}) {
    nodes {
      id number status
      total { amount currency }
      customer { name }
      payment { captured { amount } }
      lines { quantity variant { name price { amount } stock { available } } }
    }
  }
}`;

interface Order {
  total: { amount: string };
  customer: { name: string };
  payment: { captured: { amount: string } };
  lines: { variant: { name: string; stock: { available: number } } }[];
}

export function ordersPage(client: Client, headers = {}): Workload {
  return {
    async once() {
      const { orders } = await client.query<{ orders: { nodes: Order[] } }>(QUERY, {}, headers);
      assert.equal(orders.nodes.length, ORDERS);

      for (const { total, customer, payment, lines } of orders.nodes) {
        assert.equal(payment.captured.amount, total.amount);
        assert.equal(customer.name, 'Test Buyer');
        assert.equal(lines.length, LINES);
        assert.ok(lines.every(({ variant }) => variant.name && variant.stock.available > 0));
      }
    },
  };
}
