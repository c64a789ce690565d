import type { z } from 'zod';
import { withConnection } from '#platform/database/direct-connection.ts';
import { OperatorError } from '#platform/kernel/errors.ts';
import { exchange } from '#platform/remote/http-exchange.ts';
import { databaseIdentity, profileSchema } from '#platform/remote/profile.ts';
import { pathOf, TOKEN_HEADER } from '#platform/remote/protocol.ts';
import { ServiceTokens } from '#platform/remote/service-tokens.ts';
import { urlsOf } from '#platform/topology/routes.ts';
import type { Control } from './control.ts';

export const ANSWER_MS = 10_000;

type Profile = z.infer<typeof profileSchema>;

export async function profileAt(control: Control, module: string, url: string): Promise<Profile> {
  const tokens = await ServiceTokens.of(control.db, control.environment);
  const answer = await exchange(url + pathOf(module, 'profile'), {
    headers: { [TOKEN_HEADER]: await tokens.currentFor(module) },
    body: '{}',
    signal: AbortSignal.timeout(ANSWER_MS),
  });
  return profileSchema.parse((answer as { result: unknown }).result);
}

/** Whether a process works on the database in which this command finds the module's data. */
export async function sharesOurData(
  control: Control,
  module: string,
  profile: Profile,
): Promise<boolean> {
  const address = await control.databases.addressAt(module, control.placementOf(module).database);
  return profile.database === (await withConnection(address.directUrl, databaseIdentity));
}

/**
 * A command with other settings than the store's would check and copy the wrong database.
 * A host that does not answer is no objection: the command may be what rescues its module.
 */
export async function requireSettingsOfStore(control: Control, module: string): Promise<void> {
  const { runner } = control.placementOf(module);
  const [url] = urlsOf(module, runner, await control.runningProcesses()).preferred;

  const profile = url && (await profileAt(control, module, url).catch(() => undefined));
  if (!profile || (await sharesOurData(control, module, profile))) return;

  throw new OperatorError(
    `${module} runs at ${url} on another database than these settings name. Run this with the store's settings, and use --database to move data.`,
  );
}
