import { coalesce } from '#platform/kernel/coalesce.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import { newId } from '#platform/kernel/ids.ts';
import type { Runtime } from '#platform/runtime/runtime.ts';
import { Presence } from '#platform/topology/presence.ts';
import type { ProcessReport } from '#platform/topology/processes.ts';
import type { Supervisor } from './supervisor.ts';

export interface Membership extends AsyncDisposable {
  /** Asks the other processes to prefer another replica. Returns whether there are any to ask. */
  drain(): Promise<boolean>;
}

/** Makes a server known to the others, and reports how far it has followed the topology. */
export async function joinStore(
  { pool, log, topology, registry }: Runtime,
  supervisor: Supervisor | undefined,
  self: Pick<ProcessReport, 'module' | 'role' | 'supervised' | 'url'>,
): Promise<Membership> {
  const id = newId();
  const report = { ...self, id, revision: 0, draining: false, problem: null, childProblem: null };
  const presence = await Presence.enter(pool.db, report, log);

  const reportProgress = coalesce(async () => {
    try {
      const followed = await registry.follow();
      const childProblem = (await supervisor?.follow(followed)) ?? null;
      await presence.update({ revision: followed.revision, problem: null, childProblem });
    } catch (error) {
      await presence.update({ problem: messageOf(error) });
    }
  });

  const watching = topology.onRead(() => void reportProgress());
  await reportProgress();

  return {
    async drain() {
      await presence.update({ draining: true });
      return topology.processes.some((other) => other.id !== id && other.responsive);
    },
    async [Symbol.asyncDispose]() {
      watching[Symbol.dispose]();
      await presence[Symbol.asyncDispose]();
    },
  };
}
