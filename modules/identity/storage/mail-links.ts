import { hashOfToken, HOUR_MS, type Transaction } from 'seamline';
import { MailLink } from '../domain/mail-link.ts';
import type { LinkPurpose } from '../index.ts';

/** An account's lock guards its links. */
export class MailLinks {
  readonly #em: Transaction['em'];

  constructor({ em }: Transaction) {
    this.#em = em;
  }

  add(link: MailLink): void {
    this.#em.persist(link);
  }

  async has(id: string): Promise<boolean> {
    return (await this.#em.count(MailLink, { id })) > 0;
  }

  /** How many links of its purpose went to its address in the hour before it. */
  countInHourBefore({ mailboxHash, purpose, createdAt }: MailLink): Promise<number> {
    const since = new Date(createdAt.getTime() - HOUR_MS);
    return this.#em.count(MailLink, { mailboxHash, purpose, createdAt: { $gt: since } });
  }

  /** The id of the account that a token is good for now, if any. */
  async holderOf(token: string, purposes: readonly LinkPurpose[]): Promise<string | null> {
    const link = await this.#em.findOne(MailLink, {
      tokenHash: hashOfToken(token),
      purpose: { $in: [...purposes] },
      spent: false,
      expiresAt: { $gt: new Date() },
    });
    return link?.accountId ?? null;
  }

  async spendAll(accountId: string, purposes: readonly LinkPurpose[]): Promise<void> {
    const unspent = { accountId, purpose: { $in: [...purposes] }, spent: false };
    await this.#em.nativeUpdate(MailLink, unspent, { spent: true });
  }
}
