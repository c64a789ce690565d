import { setTimeout as sleep } from 'node:timers/promises';
import { paymentsContract } from 'seamline/modules/payments';
import type { Runtime } from '#platform/runtime/runtime.ts';
import type { Dossier } from './dossier.ts';
import { isAtOtherProvider } from './money.ts';

/** A payment takes two requests, and checkouts need the rest of the provider's rate limit. */
const PAYMENTS_A_SECOND = 5;

/** Adds what its provider holds to each dossier, where it can be asked. `ids` are the dossiers' own. */
export async function withOutsideLedgers(
  runtime: Runtime,
  ids: readonly string[],
  dossiers: readonly Dossier[],
): Promise<Dossier[]> {
  const toAsk = ids.filter((_id, index) => canBeAsked(dossiers[index] as Dossier));
  const ledgers = new Map<string | undefined, Dossier['outsideLedger']>();

  while (toAsk.length > 0) {
    const asked = toAsk.splice(0, PAYMENTS_A_SECOND);
    const [answers] = await Promise.all([
      runtime.clientOf(paymentsContract).auditOutsideLedgers(asked),
      sleep(1000),
    ]);
    answers.forEach((answer, index) => ledgers.set(asked[index], answer));
  }
  return dossiers.map((dossier, index) => ({ ...dossier, outsideLedger: ledgers.get(ids[index]) }));
}

function canBeAsked(dossier: Dossier): boolean {
  return isAtOtherProvider(dossier) && dossier.payment?.hasOutsideLedger !== false;
}
