import { setTimeout as sleep } from 'node:timers/promises';
import { pollUntil } from '#platform/database/moving/link.ts';
import { Dice } from '../dice.ts';
import { followUp } from './after-sale.ts';
import { type Purchase, purchase } from './purchase.ts';
import { changeStock, type Shop } from './shop.ts';

const BUYERS = 32;

/** Lets buyers into the shop. Each order's number and the seed decide all that its buyer does. */
export class Traffic {
  readonly purchases: Purchase[] = [];

  readonly #shop: Shop;
  readonly #seed: number;
  readonly #onFailure: (error: unknown) => void;
  readonly #visits = new Set<Promise<void>>();
  #admitted = 0;

  constructor(shop: Shop, seed: number, onFailure: (error: unknown) => void) {
    this.#shop = shop;
    this.#seed = seed;
    this.#onFailure = onFailure;
  }

  /** Admits buyers until `total` have come, with a pause after each if `pauseMs` gives one. */
  async admitUpTo(total: number, pauseMs = (): number => 0): Promise<void> {
    while (this.#admitted < total) {
      if (this.#visits.size >= BUYERS) await Promise.race(this.#visits);

      const visit: Promise<void> = this.#visit(`order-${++this.#admitted}`)
        .catch(this.#onFailure)
        .finally(() => this.#visits.delete(visit));
      this.#visits.add(visit);
      await sleep(pauseMs());
    }
  }

  untilAcknowledged(total: number): Promise<void> {
    return pollUntil(() => Promise.resolve(this.purchases.length >= total));
  }

  async finish(): Promise<void> {
    await Promise.all(this.#visits);
  }

  async #visit(name: string): Promise<void> {
    const dice = new Dice(this.#seed, name);
    const sale = await purchase(this.#shop, dice, name);
    this.purchases.push(sale);

    if (dice.percent(8)) await changeStock(this.#shop, dice, name);
    await followUp(this.#shop.staff, dice, sale);
  }
}
