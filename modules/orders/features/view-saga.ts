import { extensionStepOf } from '../domain/journal.ts';
import type { Order } from '../domain/order.ts';
import { type Move, nextMove, postponedCompensations } from '../domain/saga.ts';
import type { OrderSagaView } from '../views.ts';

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
