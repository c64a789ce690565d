import { discardLanding } from '#platform/database/moving/landing.ts';
import { openLink } from '#platform/database/moving/link.ts';
import {
  removePublication,
  removeSubscription,
} from '#platform/database/moving/replication-objects.ts';
import { unfreezeWrites } from '#platform/database/moving/write-freeze.ts';
import { holdingMigrationLock } from '#platform/database/provision.ts';
import { messageOf } from '#platform/kernel/errors.ts';
import type { Environment } from '#platform/settings/read-settings.ts';
import { Control } from './control.ts';

/**
 * Ends a move wherever it stopped. The record says which copy is live: before the switch the source,
 * after it the target. That one is opened, and all that the move set up is taken down.
 * Returns a remark if the other database could not be tidied.
 */
export async function settleMove(control: Control, module: string): Promise<string | undefined> {
  // A switch may have been recorded although its answer was lost.
  await control.reread();
  const { database, move } = control.placementOf(module);
  if (!move) return undefined;

  const address = await control.databases.addressAt(module, database);
  await using live = await openLink(address.directUrl);
  await holdingMigrationLock(live.db, () => unfreezeWrites(live, address, module));
  if (move.pausedUntil) await control.record(module, { move: { other: move.other } });

  await removeSubscription(live, module);
  const remark = await tidyOther(control, module, move.other);
  await removePublication(live, module);

  await control.record(module, { move: undefined });
  return remark;
}

/** Settles the moves of a command that died, so that no write freeze outlasts it. */
export async function settleAbandonedMoves(
  environment: Environment,
  modules: readonly string[],
): Promise<boolean> {
  await using control = await Control.open(environment);
  if (!(await control.tryLock())) return false;

  const unfinished = modules.filter((module) => control.placementOf(module).move);
  for (const module of unfinished) await settleMove(control, module);
  return unfinished.length > 0;
}

/** The other database may be down, which may be why the move stopped. The store does not need it. */
async function tidyOther(
  { databases }: Control,
  module: string,
  location: string | null,
): Promise<string | undefined> {
  try {
    await using other = await openLink((await databases.wayTo(module, location)).directUrl);
    await discardLanding(other, module);
    await removePublication(other, module);
    return undefined;
  } catch (error) {
    return `the other database may keep a subscription or slot named seamline_${module}: ${messageOf(error)}`;
  }
}
