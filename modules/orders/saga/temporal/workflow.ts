// Runs inside Temporal's sandbox. Open workflows are replayed against this file and the rules that
// it imports, so a change to the order of its activities or timers needs `patched`.

import { condition, defineSignal, proxyActivities, setHandler } from '@temporalio/workflow';
import type { ActivitiesOf } from 'seamline';
import type { Journal } from '../../domain/journal.ts';
import {
  awaitsBank,
  nextMove,
  paymentTimeLeftMs,
  type StepMove,
  withEntries,
} from '../../domain/saga.ts';
import type { activities } from './activities.ts';
import { NEWS_SIGNAL, type SagaInput } from './protocol.ts';

const { makeMove, endPaymentWait } = proxyActivities<ActivitiesOf<typeof activities>>({
  startToCloseTimeout: '5 minutes',
  heartbeatTimeout: '10 seconds',
});

/**
 * Takes an order's saga to its end. Activities and signals both bring the journal as it has been
 * recorded, so the workflow never acts on a fact that the order does not hold.
 */
export async function orderSaga({
  orderId,
  paymentDeadlineMs,
  ...start
}: SagaInput): Promise<void> {
  let saga = start;
  setHandler(defineSignal<[Journal]>(NEWS_SIGNAL), (journal) => {
    saga = withEntries(saga, journal);
  });

  function make({ kind, step }: StepMove): Promise<Journal | null> {
    return makeMove({ orderId, kind: kind === 'run' ? kind : 'undo', step });
  }

  async function waitForPayment(): Promise<Journal | null> {
    const isOver = (): boolean => nextMove(saga).kind !== 'wait';
    if (awaitsBank(saga)) return condition(isOver).then(() => saga.journal);

    const timeLeftMs = paymentTimeLeftMs(saga, paymentDeadlineMs, Date.now());
    const hasNews = await condition(() => isOver() || awaitsBank(saga), Math.max(timeLeftMs, 1));
    return hasNews ? saga.journal : endPaymentWait({ orderId });
  }

  for (let move = nextMove(saga); move.kind !== 'settled'; move = nextMove(saga)) {
    const journal = 'step' in move ? await make(move) : await waitForPayment();
    if (journal === null) return;

    saga = withEntries(saga, journal);
  }
}
