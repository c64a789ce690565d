import { z } from 'zod';
import { type Actor, requireStaff } from '../kernel/actor.ts';
import type { Contract } from '../kernel/contract.ts';
import { parseInput } from '../kernel/input.ts';
import type { ContractRequest } from './request.ts';

export type OperationHandlers<Scope> = Readonly<
  Record<string, (scope: Scope, input: unknown) => Promise<unknown>>
>;

/** Checks a request against the contract, runs its handler, and answers in plain JSON. */
export async function serveContract<Scope extends { actor: Actor }>(
  contract: Contract,
  handlers: OperationHandlers<Scope>,
  scope: Scope,
  { operation: name, version, input }: ContractRequest,
): Promise<unknown> {
  const operation = Object.hasOwn(contract.operations, name)
    ? contract.operations[name]
    : undefined;
  const handle = handlers[name];
  if (operation?.version !== version || !handle) {
    throw new Error(
      `The contract of ${contract.module} has no operation ${name} of version ${version}.`,
    );
  }
  if (operation.callers !== 'anyone') requireStaff(scope.actor);

  if (operation.kind === 'command') {
    return z.encode(operation.output, await handle(scope, parseInput(operation.input, input)));
  }

  const keys = (input as unknown[]).map((key) => parseInput(operation.key, key));
  const values = (await handle(scope, keys)) as unknown[];
  if (values.length !== keys.length) {
    throw new Error(
      `${contract.module}.${name} gave ${values.length} values for ${keys.length} keys.`,
    );
  }
  return values.map((value) => (value === null ? null : z.encode(operation.value, value)));
}
