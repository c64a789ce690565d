import type { RequestContext } from '../context/request-context.ts';
import type { ContractClient } from '../kernel/contract.ts';
import { within } from '../kernel/deadline.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import { contractClient, type ContractRouter } from './client.ts';
import { type ExtensionPoint, type Fulfilment, fullNameOf } from './extension-point.ts';

/** A module that fulfils an extension point, as the point's owner sees it. */
export interface Extender<Point extends ExtensionPoint> {
  readonly module: string;
  /** A call rejects once the point's deadline has passed. */
  readonly client: ContractClient<Point>;
}

export interface ExtensionRouter extends ContractRouter {
  /** The project's modules. Absent where one module runs alone. */
  readonly modules?: readonly { name: string; extensions: readonly Fulfilment[] }[];
}

/** The modules that fulfil `point`, in the order of the config. */
export function extendersOf<Point extends ExtensionPoint>(
  point: Point,
  registry: ExtensionRouter,
  requestContext: RequestContext,
  caller: { module: string; telemetry: Telemetry },
): Extender<Point>[] {
  if (point.module !== caller.module) {
    throw new Error(`Only ${point.module} can call ${point.name}, and this is ${caller.module}.`);
  }

  const withDeadline: ContractRouter = {
    endpointOf: (module) => ({
      callContract: (...call) =>
        within(point.deadlineMs, registry.endpointOf(module).callContract(...call)),
    }),
  };

  return (registry.modules ?? []).flatMap(({ name: module, extensions }) => {
    const operations = extensions.find((each) => each.point.name === point.name)?.operations;
    if (!operations) return [];

    const client = contractClient({ module, operations }, withDeadline, requestContext, caller);
    const methods = Object.keys(point.operations).map((name) => [
      name,
      client[fullNameOf(point, name)],
    ]);
    return { module, client: Object.fromEntries(methods) as ContractClient<Point> };
  });
}
