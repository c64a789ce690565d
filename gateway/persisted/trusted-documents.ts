import type { Notifications } from '#platform/database/notifications.ts';
import type { Queries } from '#platform/kernel/sql.ts';
import { BackgroundLoop } from '#platform/messaging/background-loop.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import { bareId } from './fingerprint.ts';
import {
  DOCUMENTS_CHANNEL,
  listTrustedDocuments,
  type TrustedDocument,
} from './stored-documents.ts';

/**
 * Every trusted document, in memory, so that no request waits for the database. They are read again
 * when one changes, and after a lost connection, which may have hidden a change.
 */
export class TrustedDocuments {
  readonly #db: Queries;
  readonly #loop: BackgroundLoop;
  #byId = new Map<string, TrustedDocument[]>();
  #byFingerprint = new Map<string, TrustedDocument[]>();
  #changesHeard = 1;
  #changesRead = 0;

  constructor(db: Queries, log: Logger) {
    this.#db = db;
    this.#loop = new BackgroundLoop(() => this.#readIfChanged(), log);
  }

  async start(notifications: Notifications): Promise<void> {
    const onChange = (): void => {
      this.#changesHeard++;
      this.#loop.wake();
    };

    await notifications.listen(DOCUMENTS_CHANNEL, { onMessage: onChange, onReconnect: onChange });
    await this.#readIfChanged();
    this.#loop.start();
  }

  stop(): Promise<void> {
    return this.#loop.stop();
  }

  withId(id: string, client: string | undefined): TrustedDocument | undefined {
    return chooseFor(client, this.#byId.get(bareId(id)));
  }

  withFingerprint(fingerprint: string, client: string | undefined): TrustedDocument | undefined {
    return chooseFor(client, this.#byFingerprint.get(fingerprint));
  }

  async #readIfChanged(): Promise<void> {
    const heard = this.#changesHeard;
    if (heard === this.#changesRead) return;

    const documents = await listTrustedDocuments(this.#db);
    this.#byId = Map.groupBy(documents, ({ id }) => id);
    this.#byFingerprint = Map.groupBy(documents, ({ fingerprint }) => fingerprint);
    this.#changesRead = heard;
  }
}

/** A request that names no client may use any client's document, if they agree on what it is. */
function chooseFor(
  client: string | undefined,
  candidates: readonly TrustedDocument[] = [],
): TrustedDocument | undefined {
  if (client !== undefined) return candidates.find((each) => each.client === client);

  const [first] = candidates;
  return candidates.every((each) => each.fingerprint === first?.fingerprint) ? first : undefined;
}
