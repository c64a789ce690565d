import { LRUCache } from 'lru-cache';
import type { Actor } from '#platform/kernel/actor.ts';
import type { Logger } from '#platform/telemetry/logger.ts';
import { sha256 } from '../admission/documents.ts';
import { badRequest, Rejection } from '../admission/rejection.ts';
import type { GraphQLRequest, Sender } from '../admission/request.ts';
import { parseWithinLimits } from '../limits/parse-within-limits.ts';
import type { GatewaySettings } from '../settings.ts';
import type { AutomaticQueries } from './automatic-queries.ts';
import { BUILT_IN_DOCUMENTS } from './built-in-documents.ts';
import { fingerprintOf, withoutLiterals } from './fingerprint.ts';
import type { TrustedDocuments } from './trusted-documents.ts';

const MAX_REMEMBERED = 10_000;

type Mode = GatewaySettings['SEAMLINE_OPERATIONS'];

export interface SafelistOptions {
  settings: GatewaySettings;
  trusted: TrustedDocuments;
  automatic: AutomaticQueries;
  log: Logger;
}

export interface Permitted {
  readonly text: string;
  /** To be called once the text has passed every other check, so that nothing refused is kept. */
  readonly onAdmitted?: () => void;
}

/** Finds the text that a request stands for, and decides whether its caller may run it. */
export class Safelist {
  readonly #options: SafelistOptions;
  readonly #fingerprints = new LRUCache<string, string>({ max: MAX_REMEMBERED });
  readonly #logged = new LRUCache<string, true>({ max: MAX_REMEMBERED });

  constructor(options: SafelistOptions) {
    this.#options = options;
  }

  async permit(request: GraphQLRequest, actor: Actor, sender: Sender): Promise<Permitted> {
    const client = actor.kind === 'partner' ? actor.client : sender.clientName;
    const mode = this.#modeFor(actor);

    const named = this.#named(request, actor, client);
    if (named !== undefined) return { text: named };

    const isOpen = mode === 'open' || mode === 'log-unknown';
    const text = request.text ?? (await this.#registered(request, isOpen));
    const { hash } = request;
    const registers = request.text !== undefined && hash !== undefined;
    if (registers && hash !== sha256(text)) throw notItsOwnId();

    if (!isOpen) return { text: this.#trustedText(text, client, mode) };
    if (mode === 'open' && !registers) return { text };

    const onAdmitted = (): void => {
      if (registers) this.#options.automatic.remember(hash, text);
      if (mode === 'log-unknown') this.#logIfUnknown(text, client);
    };
    return { text, onAdmitted };
  }

  #modeFor({ kind }: Actor): Mode {
    const { SEAMLINE_OPERATIONS: mode, SEAMLINE_STAFF_OPERATIONS } = this.#options.settings;

    if (kind === 'partner' && mode !== 'ids-only') return 'safelist';
    if (kind === 'staff' && SEAMLINE_STAFF_OPERATIONS === 'any' && mode !== 'log-unknown') {
      return 'open';
    }
    return mode;
  }

  /** The trusted document that the request names. Text that comes with an id must be that document. */
  #named(request: GraphQLRequest, actor: Actor, client: string | undefined): string | undefined {
    const { text, hash, documentId } = request;
    const id = documentId ?? hash;
    if (id === undefined) return undefined;

    const builtIn = actor.kind === 'partner' ? undefined : BUILT_IN_DOCUMENTS.get(id);
    const body = builtIn ?? this.#options.trusted.withId(id, client)?.body;
    if (body === undefined && documentId !== undefined) throw notInList();
    if (body === undefined || text === undefined) return body;

    if (this.#fingerprintOf(text) !== this.#fingerprintOf(body)) throw notItsOwnId();
    return body;
  }

  async #registered({ hash }: GraphQLRequest, isOpen: boolean): Promise<string> {
    if (hash === undefined) {
      throw badRequest('Expected "query", or the id of a persisted document.');
    }
    if (!isOpen) throw notInList();

    const text = await this.#options.automatic.find(hash);
    if (text !== undefined) return text;

    // Clients know this error by its exact message, and answer it with the text.
    throw new Rejection('PERSISTED_QUERY_NOT_FOUND', 'PersistedQueryNotFound');
  }

  #trustedText(text: string, client: string | undefined, mode: Mode): string {
    if (mode === 'ids-only') {
      const message = 'This store runs trusted documents only, and each must be named by its id.';
      throw new Rejection('PERSISTED_QUERY_ID_REQUIRED', message);
    }

    const trusted = this.#options.trusted.withFingerprint(this.#fingerprintOf(text), client);
    if (trusted) return trusted.body;

    const message = 'The operation is not among the trusted documents of this client.';
    throw new Rejection('QUERY_NOT_IN_SAFELIST', message);
  }

  /** Once for each document and client, and without its literals, which may be personal. */
  #logIfUnknown(text: string, client: string | undefined): void {
    const fingerprint = this.#fingerprintOf(text);
    const key = sha256(`${fingerprint} ${client}`);
    if (this.#logged.has(key) || this.#options.trusted.withFingerprint(fingerprint, client)) return;

    this.#logged.set(key, true);
    const document = withoutLiterals(parseWithinLimits(text));
    this.#options.log.warn({ client, document }, 'An operation is not a trusted document');
  }

  #fingerprintOf(text: string): string {
    const hash = sha256(text);
    const fingerprint = this.#fingerprints.get(hash) ?? fingerprintOf(parseWithinLimits(text));
    this.#fingerprints.set(hash, fingerprint);
    return fingerprint;
  }
}

function notInList(): Rejection {
  return new Rejection(
    'PERSISTED_QUERY_NOT_IN_LIST',
    'This client has no trusted document with that id.',
  );
}

function notItsOwnId(): Rejection {
  return badRequest('The hash or id that was sent does not match the text of the query.');
}
