import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineContract } from '#platform/kernel/contract.ts';
import { money } from '#platform/kernel/money.ts';
import { defineModule, type ModuleDescription } from '#platform/modules/description.ts';
import { LINES, ORDERS } from './orders-query.ts';

interface Keyed {
  id: string;
}

const orders = Array.from({ length: ORDERS }, (_, order) => ({
  id: `order-${order}`,
  number: String(1000 + order),
  status: 'PAID',
  total: money(3000n, 'USD'),
  customer: { id: `account-${order}` },
  lines: Array.from({ length: LINES }, (_, line) => ({
    quantity: 1,
    variant: { id: `variant-${order * LINES + line}` },
  })),
}));

const SUBGRAPHS = {
  orders: {
    schema: `
      type Query { orders(first: Int): OrderConnection! }
      type OrderConnection { nodes: [Order!]! }
      type Order @key(fields: "id") {
        id: ID! number: String! status: String! total: Money! customer: Account lines: [OrderLine!]!
      }
      type OrderLine { quantity: Int! variant: Variant }
      type Account @key(fields: "id", resolvable: false) { id: ID! }
      type Variant @key(fields: "id", resolvable: false) { id: ID! }`,
    resolvers: {
      Query: { orders: () => ({ nodes: orders }) },
      Order: { __resolveReference: ({ id }: Keyed) => orders.find((order) => order.id === id) },
    },
  },
  identity: {
    schema: 'type Account @key(fields: "id") { id: ID! name: String! }',
    resolvers: { Account: { __resolveReference: ({ id }: Keyed) => ({ id, name: 'Test Buyer' }) } },
  },
  catalog: {
    schema: 'type Variant @key(fields: "id") { id: ID! name: String! price: Money! }',
    resolvers: {
      Variant: {
        __resolveReference: ({ id }: Keyed) => ({ id, name: 'small', price: money(1000n, 'USD') }),
      },
    },
  },
  inventory: {
    schema: `
      type Variant @key(fields: "id") { id: ID! stock: Stock }
      type Stock { available: Int! }`,
    resolvers: { Variant: { stock: () => ({ available: 100 }) } },
  },
  payments: {
    schema: `
      type Order @key(fields: "id") { id: ID! payment: Payment }
      type Payment { captured: Money! }`,
    resolvers: { Order: { payment: () => ({ captured: money(3000n, 'USD') }) } },
  },
};

/** Five modules whose resolvers read from memory. Their folders are made inside `parent`. */
export function memoryModules(parent: string): ModuleDescription[] {
  return Object.entries(SUBGRAPHS).map(([name, { schema, resolvers }]) => {
    mkdirSync(join(parent, name, 'storage/migrations'), { recursive: true });
    writeFileSync(join(parent, name, 'schema.graphql'), schema);

    return defineModule({
      name,
      folder: pathToFileURL(join(parent, name, '/')),
      requires: {},
      provides: defineContract(name, {}),
      handlers: {},
      publishes: [],
      listeners: [],
      entities: [],
      resolvers,
      work: (unit) => unit,
      services: () => ({}),
    });
  });
}
