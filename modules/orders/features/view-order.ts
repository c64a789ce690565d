import { type FieldPath, id, type Permission } from 'seamline';
import { z } from 'zod';
import { mayOpenOrder } from '../access.ts';
import { extensionStepOf } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { refusal } from '../domain/refusal.ts';
import { type Move, nextMove, postponedCompensations } from '../domain/saga.ts';
import type { OrdersScope } from '../scope.ts';
import { readOrders } from '../storage/order-reads.ts';
import type { OrderSagaView } from '../views.ts';

export const orderArguments = z.object({ id, secret: z.string().max(200).nullish() });

export type OrderArguments = z.output<typeof orderArguments>;

/** Another's order reads as one that does not exist. */
export async function viewOrder(scope: OrdersScope, args: OrderArguments): Promise<Order | null> {
  return findOrder(scope, args, 'orders:read');
}

/** An order that the caller may change. */
export async function requireOwnOrder(
  scope: OrdersScope,
  args: OrderArguments,
  field: FieldPath,
): Promise<Order> {
  const order = await findOrder(scope, args, 'orders:write');
  if (!order) throw refusal('ORDER_NOT_FOUND', 'There is no such order.', field);
  return order;
}

async function findOrder(
  scope: OrdersScope,
  { id, secret }: OrderArguments,
  permission: Permission,
): Promise<Order | null> {
  const order = await scope.load(readOrders, id);
  return order && mayOpenOrder(scope, order, secret, permission) ? order : null;
}

const STATES: Record<Move['kind'], OrderSagaView['state']> = {
  run: 'RUNNING',
  compensate: 'UNDOING',
  wait: 'WAITING',
  settled: 'SETTLED',
};

/** Shows staff what has happened to an order, and what comes next. */
export function viewSaga(order: Order): OrderSagaView {
  const move = moveToShow(order);
  return {
    runner: order.runner,
    state: STATES[move.kind],
    nextStep: 'step' in move ? move.step : null,
    timeline: order.journal.map(({ fact, detail = null, at }) => {
      const [step = '', outcome = ''] = fact.split('.');
      return { step, outcome, detail, at };
    }),
  };
}

/** A compensation that was left to a job is still to come. */
function moveToShow(order: Order): Move {
  const move = nextMove(order);
  const [owing] = postponedCompensations(order);
  return move.kind === 'settled' && owing
    ? { kind: 'compensate', step: extensionStepOf(owing) }
    : move;
}
