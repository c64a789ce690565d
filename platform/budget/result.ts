import { type ExecutionResult, GraphQLError } from 'graphql';
import type { ExpectedError } from '../kernel/errors.ts';
import type { Budget, Tally } from './budget.ts';

/** Of an error's keys, code and correlation id. */
const ERROR_BYTES = 150;

/** Presenting an error takes as long as building this many values. */
const VALUES_TO_PRESENT = 60;

export interface Execution {
  execute(): ExecutionResult | Promise<ExecutionResult>;
  /** Leaves out the errors that are not for the client. */
  select?(errors: readonly GraphQLError[]): readonly GraphQLError[];
  present(error: GraphQLError): GraphQLError;
}

/** Executes, and makes the errors fit for a client. If the budget stops, the one error says why. */
export async function resultWithin(
  budget: Budget | undefined,
  part: 'answer' | 'fetched',
  execution: Execution,
): Promise<ExecutionResult> {
  if (!budget) return run(execution);

  const result = await budget.outcomeOf(budget[part], () => run(execution, budget, budget[part]));
  if (result) return result;

  const originalError = budget.stoppedBy as ExpectedError;
  const error = execution.present(new GraphQLError(originalError.message, { originalError }));
  return { data: null, errors: [withEffects(error, budget)] };
}

async function run(execution: Execution, budget?: Budget, tally?: Tally): Promise<ExecutionResult> {
  const { errors, ...result } = await execution.execute();
  if (!errors) return result;

  if (budget && tally) {
    for (const error of errors) tally.bytes += bytesOf(error);
    if (!budget.allows(tally)) return result;
  }

  const presented: GraphQLError[] = [];
  for (const error of execution.select?.(errors) ?? errors) {
    if (budget && !budget.pace.hasRoom) await budget.pace.later(() => undefined);
    budget?.pace.addValues(VALUES_TO_PRESENT);
    presented.push(execution.present(error));
  }
  return presented.length > 0 ? { ...result, errors: presented } : result;
}

function bytesOf({ message, path = [] }: GraphQLError): number {
  let bytes = ERROR_BYTES + message.length;
  for (const step of path) bytes += String(step).length + 3;
  return bytes;
}

/** With no data to show it, the error must tell a client which of its mutations not to send again. */
function withEffects(error: GraphQLError, { tookEffect }: Budget): GraphQLError {
  if (tookEffect.length === 0) return error;

  const message = `${error.message} These mutations took effect, and no others: ${tookEffect.join(', ')}.`;
  return new GraphQLError(message, { extensions: { ...error.extensions, tookEffect } });
}
