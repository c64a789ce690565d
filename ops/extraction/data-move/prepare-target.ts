import { leaveForwarding } from '#platform/database/moving/forwarding.ts';
import { admitRole, prepareLanding, provideDatabase } from '#platform/database/moving/landing.ts';
import { openLink } from '#platform/database/moving/link.ts';
import type { Move } from './move.ts';

/** Makes the module's role and empty tables where its data is going. May return a remark. */
export async function prepareTarget({
  module,
  plan,
  control,
  signal,
}: Move): Promise<string | undefined> {
  const { storage, destination, home, target, newDatabase } = plan;
  if (newDatabase) {
    await using server = await openLink(home.directUrl, signal);
    await provideDatabase(server, newDatabase);
  }

  const { directUrl: roleUrl } = await admitRole(target, module);
  const { location, ownerUrl } = destination;
  if (location) await leaveForwarding(home, { module, location, ownerUrl, roleUrl });

  await control.record(module, { move: { other: location } });
  await using link = await openLink(target.directUrl, signal);
  const keptAs = await prepareLanding(link, target, storage);
  return keptAs && `the earlier copy is kept as ${keptAs}`;
}
