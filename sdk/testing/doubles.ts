import type { ContractEndpoint } from '#platform/contracts/client.ts';
import { serveContract } from '#platform/contracts/server.ts';
import type { Contract } from '#platform/kernel/contract.ts';
import type { ModuleDescription } from '#platform/modules/description.ts';
import type { Unchecked } from './clients.ts';

/** Answers by operation. A read takes keys, and returns a value or null for each. */
type Double = Readonly<Record<string, (input: Unchecked) => unknown>>;

/** Test doubles by module, as `{ catalog: { variants: (ids) => … } }`. */
export type Doubles = Readonly<Record<string, Double>>;

/** An endpoint for each contract that the module requires, by the name of its module. */
export function doubleEndpoints(
  { name, requires }: ModuleDescription,
  doubles: Doubles,
): Map<string, ContractEndpoint> {
  const contracts = Object.values(requires);

  for (const given of Object.keys(doubles)) {
    if (contracts.some(({ module }) => module === given)) continue;
    throw new Error(`${name} does not require ${given}, so it takes no test double for it.`);
  }
  return new Map(contracts.map((each) => [each.module, endpointOf(each, doubles[each.module])]));
}

function endpointOf(contract: Contract, double: Double = {}): ContractEndpoint {
  const { module, operations } = contract;
  const names = Object.keys(operations);

  const stray = Object.keys(double).find((name) => !names.includes(name));
  if (stray) {
    throw new Error(`${module} has no operation "${stray}". Expected one of ${names.join(', ')}.`);
  }

  function answer(name: string, input: unknown): unknown {
    if (double[name]) return double[name](input);
    if (operations[name]?.kind === 'read') return (input as unknown[]).map(() => null);
    throw new Error(`There is no test double for ${module}.${name}.`);
  }

  const handlers = Object.fromEntries(
    names.map((name) => [
      name,
      (_scope: unknown, input: unknown) => Promise.resolve(answer(name, input)),
    ]),
  );
  return {
    callContract: (request, { actor }) => serveContract(contract, handlers, { actor }, request),
  };
}
