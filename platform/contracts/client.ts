import { z } from 'zod';
import type { RequestContext } from '../context/request-context.ts';
import type { BatchRead, Command, Contract, ContractClient } from '../kernel/contract.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import type { ContractRequest } from './request.ts';

export interface ContractEndpoint {
  callContract(request: ContractRequest, requestContext: RequestContext): Promise<unknown>;
}

/** Finds a module wherever it runs. */
export interface ContractRouter {
  endpointOf(module: string): ContractEndpoint;
}

/** Calls a contract on behalf of one request, wherever its module runs at that moment. */
export function contractClient<Of extends Contract>(
  contract: Of,
  registry: ContractRouter,
  requestContext: RequestContext,
  caller?: { module: string; telemetry: Telemetry },
): ContractClient<Of> {
  function send(operation: string, version: number, input: unknown): Promise<unknown> {
    const { module } = contract;
    const request = () =>
      registry.endpointOf(module).callContract({ operation, version, input }, requestContext);
    if (!caller) return request();

    const boundary = { module, kind: 'call', operation, caller: caller.module } as const;
    return caller.telemetry.observe(boundary, request);
  }

  function read(name: string, operation: BatchRead, keys: readonly unknown[]): Promise<unknown[]> {
    const loader = requestContext.loader(operation, async (batch: readonly string[]) => {
      const values = await send(
        name,
        operation.version,
        batch.map((key): unknown => JSON.parse(key)),
      );
      return (values as unknown[]).map((value) =>
        value === null ? null : z.decode(operation.value, value),
      );
    });

    // Keys can be objects, so the loader compares them as JSON.
    return Promise.all(
      keys.map((key) => loader.load(JSON.stringify(z.encode(operation.key, key)))),
    );
  }

  async function perform(name: string, operation: Command, input: unknown): Promise<unknown> {
    requestContext.keepToPrimary();
    try {
      const command = () => send(name, operation.version, z.encode(operation.input, input));
      return z.decode(
        operation.output,
        await (requestContext.budget?.uninterrupted(command) ?? command()),
      );
    } finally {
      requestContext.forgetReads();
    }
  }

  const methods = Object.entries(contract.operations).map(([name, operation]) => [
    name,
    operation.kind === 'read'
      ? (keys: readonly unknown[]) => read(name, operation, keys)
      : (input: unknown) => perform(name, operation, input),
  ]);
  return Object.fromEntries(methods) as ContractClient<Of>;
}
