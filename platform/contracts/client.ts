import { z } from 'zod';
import type { BatchRead, Command, Contract, ContractClient } from '../kernel/contract.ts';
import type { Call } from '../modules/call.ts';
import type { Directory } from '../modules/directory.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';

/** Calls a contract on behalf of one call, wherever its module runs at that moment. */
export function contractClient<Of extends Contract>(
  contract: Of,
  directory: Directory,
  call: Call,
  caller?: { module: string; telemetry: Telemetry },
): ContractClient<Of> {
  function send(operation: string, version: number, input: unknown): Promise<unknown> {
    const { module } = contract;
    const request = () =>
      directory.endpointOf(module).callContract({ operation, version, input }, call);
    if (!caller) return request();

    const boundary = { module, kind: 'call', operation, caller: caller.module } as const;
    return caller.telemetry.observe(boundary, request);
  }

  function read(name: string, operation: BatchRead, keys: readonly unknown[]): Promise<unknown[]> {
    const loader = call.loader(operation, async (batch: readonly string[]) => {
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
    call.keepToPrimary();
    try {
      const command = () => send(name, operation.version, z.encode(operation.input, input));
      return z.decode(operation.output, await (call.budget?.uninterrupted(command) ?? command()));
    } finally {
      call.forgetReads();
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
