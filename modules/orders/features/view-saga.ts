import type { Order } from '../domain/order.ts';
import { type Move, nextMove } from '../domain/saga.ts';
import type { OrderSagaView } from '../views.ts';

const STATES: Record<Move['kind'], OrderSagaView['state']> = {
  run: 'RUNNING',
  undo: 'UNDOING',
  wait: 'WAITING',
  settled: 'SETTLED',
};

/** Shows staff what has happened to an order, and what comes next. */
export function viewSaga(order: Order): OrderSagaView {
  const move = nextMove(order);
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
