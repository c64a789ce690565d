import {
  parseStored,
  type Queries,
  Refusal,
  sql,
  type Transaction,
  violatesUnique,
} from 'seamline';
import { ShippingMethod } from '../domain/shipping-method.ts';
import type { ShipmentsErrorCode } from '../index.ts';
import { storedRates } from './stored-rates.ts';

export class Methods {
  readonly #em: Transaction['em'];
  readonly #db: Transaction['db'];

  constructor({ em, db }: Transaction) {
    this.#em = em;
    this.#db = db;
  }

  /** Counts the methods, and keeps other writers out until the transaction ends. */
  async lockAndCount(): Promise<number> {
    await this.#db.run(sql`lock table shipments.methods in share row exclusive mode`);
    return this.#em.count(ShippingMethod);
  }

  async get(id: string): Promise<ShippingMethod> {
    const method = await this.#em.findOne(ShippingMethod, id);
    if (method) return method;

    throw new Refusal<ShipmentsErrorCode>('METHOD_NOT_FOUND', 'No shipping method has this id.', [
      'id',
    ]);
  }

  async save(method: ShippingMethod): Promise<void> {
    try {
      await this.#em.persist(method).flush();
    } catch (error) {
      if (!violatesUnique(error, 'methods_name')) throw error;
      throw new Refusal<ShipmentsErrorCode>(
        'METHOD_NAME_TAKEN',
        'Another shipping method has this name.',
        ['name'],
      );
    }
  }

  remove(method: ShippingMethod): void {
    this.#em.remove(method);
  }
}

/** The oldest first. */
export async function readMethods(db: Queries): Promise<ShippingMethod[]> {
  const rows = await db.rows<{ id: string; name: string; rates: unknown }>(
    sql`select id, name, rates from shipments.methods order by id`,
  );
  return rows.map((row) => ({
    ...row,
    rates: parseStored(storedRates, row.rates, 'methods.rates'),
  }));
}
