import { newId, type Permission } from 'seamline';

type Terms = Pick<
  ApiKey,
  'hash' | 'hint' | 'client' | 'scopes' | 'requestsPerMinute' | 'createdBy'
>;

/** What lets a partner in. Its terms never change: a partner that needs others gets a new key. */
export class ApiKey {
  readonly id = newId();
  readonly createdAt = new Date();
  readonly hash: string;
  readonly hint: string;
  readonly client: string;
  readonly scopes: Permission[];
  readonly requestsPerMinute: number;
  /** The account of the member of staff who made it, where that is known. */
  readonly createdBy: string | null;
  revokedAt: Date | null = null;

  constructor(terms: Terms) {
    this.hash = terms.hash;
    this.hint = terms.hint;
    this.client = terms.client;
    this.scopes = [...new Set(terms.scopes)].sort();
    this.requestsPerMinute = terms.requestsPerMinute;
    this.createdBy = terms.createdBy;
  }

  revoke(now: Date): void {
    this.revokedAt ??= now;
  }
}
