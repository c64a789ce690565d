import {
  type Fulfilment,
  fullNameOf,
  type Step,
  type StepOutcome,
} from '../contracts/extension-point.ts';
import type { OperationHandlers } from '../contracts/server.ts';
import type { Contract } from '../kernel/contract.ts';
import { within } from '../kernel/deadline.ts';
import { Refusal } from '../kernel/errors.ts';
import { identifier, type Queries, sql } from '../kernel/sql.ts';
import type { ModuleDescription } from '../modules/description.ts';
import type { Scope, UnitOfWork } from '../modules/scope.ts';
import type { StepQueue } from './step-queue.ts';

const MAX_REFUSAL_LENGTH = 500;
const STATEMENT_GRACE_MS = 1000;

type Transact = <Result>(useCase: (unit: UnitOfWork) => Promise<Result>) => Promise<Result>;

type StepHandler = (scope: Scope, input: { id: string }) => Promise<StepOutcome>;

/** The contract behind an operation of an extension point, if the module fulfils that. */
export function extensionServing(
  module: ModuleDescription,
  operation: string,
  transact: Transact,
  queue: StepQueue,
): { provides: Contract; handlers: OperationHandlers<Scope> } | undefined {
  const fulfilment = module.extensions.find((each) => Object.hasOwn(each.operations, operation));
  if (!fulfilment) return undefined;

  const { point, operations } = fulfilment;
  const handlers =
    point.kind === 'step'
      ? inTurn(queue, point.name, stepHandlers(module, fulfilment, transact))
      : fulfilment.handlers;
  const named = Object.entries(handlers).map(([name, handle]: [string, unknown]) => [
    fullNameOf(point, name),
    handle,
  ]);
  return {
    provides: { module: module.name, operations },
    handlers: Object.fromEntries(named) as OperationHandlers<Scope>,
  };
}

function inTurn(
  queue: StepQueue,
  point: string,
  handlers: Record<string, StepHandler>,
): Record<string, StepHandler> {
  const queued = Object.entries(handlers).map(([name, handle]): [string, StepHandler] => [
    name,
    (scope, input) => queue.run(`${point}.${name} ${input.id}`, () => handle(scope, input)),
  ]);
  return Object.fromEntries(queued);
}

/**
 * Makes a step idempotent. Its row in `saga_steps` is written first, in the transaction of its work,
 * so calls for one id take turns. A compensation that finds no row leaves one as a tombstone.
 */
function stepHandlers(
  module: ModuleDescription,
  { point, handlers }: Fulfilment,
  transact: Transact,
): Record<string, StepHandler> {
  const step = handlers as Step<unknown, unknown, unknown>;
  const table = identifier(module.name, 'saga_steps');

  /** False if the step has an outcome already. */
  async function record(db: Queries, id: string, outcome: StepOutcome): Promise<boolean> {
    const { code = null, message = null } = outcome.outcome === 'refused' ? outcome : {};
    const added = await db.run(sql`
      insert into ${table} (point, id, outcome, code, message)
      values (${point.name}, ${id}, ${outcome.outcome}, ${code}, ${message})
      on conflict do nothing
    `);
    return added === 1;
  }

  /** Work that hangs is rolled back at the deadline, so that its compensation need not wait. */
  function settle(id: string, work: (unit: UnitOfWork) => Promise<unknown>): Promise<StepOutcome> {
    return transact(async (unit) => {
      // It ends a statement that the deadline has left running, so it must not come first.
      const timeout = String(point.deadlineMs + STATEMENT_GRACE_MS);
      await unit.db.run(sql`select set_config('statement_timeout', ${timeout}, true)`);
      await within(point.deadlineMs, work(unit));

      const outcome = await unit.db.first<StepOutcome>(
        sql`select outcome, code, message from ${table} where point = ${point.name} and id = ${id}`,
      );
      if (!outcome) throw new Error(`Expected ${point.name} to have an outcome for ${id}.`);
      return outcome;
    });
  }

  return {
    async run({ services }, input) {
      try {
        return await settle(input.id, async (unit) => {
          const isFirst = await record(unit.db, input.id, { outcome: 'done' });
          if (isFirst) await step.run(module.work(unit), input, services);
        });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return settle(input.id, ({ db }) => record(db, input.id, refusedWith(error as Refusal)));
      }
    },

    compensate: ({ services }, input) =>
      settle(input.id, async (unit) => {
        await record(unit.db, input.id, { outcome: 'compensated' });
        const changed = await unit.db.run(sql`
          update ${table} set outcome = 'compensated'
          where point = ${point.name} and id = ${input.id} and outcome = 'done'
        `);
        if (changed === 1) await step.compensate(module.work(unit), input, services);
      }),
  };
}

function refusedWith({ code, message }: Refusal): StepOutcome {
  const storable = (text: string): string =>
    text.replaceAll('\0', '').slice(0, MAX_REFUSAL_LENGTH).toWellFormed();
  return { outcome: 'refused', code: storable(code), message: storable(message) };
}
