import type { z } from 'zod';
import {
  type ExtensionPoint,
  type Fulfilment,
  fullNameOf,
  type Step,
  type StepPoint,
} from '../contracts/extension-point.ts';
import type { Contract, ContractHandlers, Operations } from '../kernel/contract.ts';
import type { Requirements, Scope, UnitOfWork } from './scope.ts';

/**
 * What a module lists in `extensions`. It is a function because TypeScript then checks `fulfil`
 * after the rest of `defineModule`, and so can infer the types of the handlers from it.
 */
export type Extension<Work, Services, Needs extends Requirements> = () => Fulfilment<
  Scope<Work, Services, Needs>,
  Work,
  Services
>;

/** Answers another module's extension point. Its handlers are written as those of a contract are. */
export function fulfil<
  Offered extends Operations,
  Work = UnitOfWork,
  Services = unknown,
  Needs extends Requirements = Record<never, Contract>,
>(
  point: ExtensionPoint<Offered> & { readonly kind: 'operations' },
  handlers: ContractHandlers<Contract<NoInfer<Offered>>, Scope<Work, Services, Needs>>,
): Extension<Work, Services, Needs>;
/** Adds a step to another module's saga. */
export function fulfil<Input extends z.ZodType, Work = UnitOfWork, Services = unknown>(
  point: StepPoint<Input>,
  step: Step<Work, z.output<Input>, Services>,
): Extension<Work, Services, Record<never, Contract>>;
export function fulfil(point: ExtensionPoint, handlers: Fulfilment['handlers']): () => Fulfilment {
  // Copies, since a request keeps one batch for each operation, and modules must not share theirs.
  const operations = Object.entries(point.operations).map(
    ([name, operation]) => [fullNameOf(point, name), { ...operation }] as const,
  );
  return () => ({ point, handlers, operations: Object.fromEntries(operations) });
}
