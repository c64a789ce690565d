import { LockMode } from '@mikro-orm/postgresql';
import { notFound, sql, type UnitOfWork, violatesUnique } from 'seamline';
import { Collection } from '../domain/collection.ts';
import { slugTaken } from '../domain/details.ts';
import { lockAgainstImports } from './catalog-lock.ts';

export class Collections {
  readonly #unit: UnitOfWork;

  constructor(unit: UnitOfWork) {
    this.#unit = unit;
  }

  async add(collection: Collection): Promise<void> {
    await lockAgainstImports(this.#unit.db);
    await this.save(collection);
  }

  async lock(id: string): Promise<Collection> {
    const { db, em } = this.#unit;
    await lockAgainstImports(db);

    const collection = await em.findOne(Collection, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (!collection) throw notFound('collection');
    return collection;
  }

  async save(collection: Collection): Promise<void> {
    try {
      await this.#unit.em.persist(collection).flush();
    } catch (error) {
      throw violatesUnique(error, 'collections_slug') ? slugTaken('collection') : error;
    }
  }

  delete(collection: Collection): void {
    this.#unit.em.remove(collection);
  }

  /** `field` is where the input lists the products. */
  async include({ id }: Collection, productIds: readonly string[], field: string): Promise<void> {
    const { db } = this.#unit;
    const rows = await db.rows<{ id: string }>(
      sql`select id from catalog.products where id = any(${productIds})`,
    );
    const known = new Set(rows.map((row) => row.id));
    const unknown = productIds.findIndex((productId) => !known.has(productId));
    if (unknown >= 0) throw notFound('product', [field, String(unknown)]);

    await db.run(sql`
      insert into catalog.collection_products (collection_id, product_id)
      select ${id}::uuid, unnest(${productIds}::uuid[])
      on conflict do nothing
    `);
  }

  async exclude({ id }: Collection, productIds: readonly string[]): Promise<void> {
    await this.#unit.db.run(sql`
      delete from catalog.collection_products
      where collection_id = ${id} and product_id = any(${productIds})
    `);
  }
}
