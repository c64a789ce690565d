import { LockMode } from '@mikro-orm/postgresql';
import { type FieldPath, notFound, sql, type UnitOfWork, violatesUnique } from 'seamline';
import type { Assortment } from '../domain/assortment.ts';
import { Product } from '../domain/product.ts';
import { Variant } from '../domain/variant.ts';
import { ProductChanged } from '../index.ts';
import { slugTaken } from '../refusals.ts';
import { lockAgainstImports } from './catalog-lock.ts';
import { writeListings } from './listings.ts';

export class Products {
  readonly #unit: UnitOfWork;

  constructor(unit: UnitOfWork) {
    this.#unit = unit;
  }

  async add(assortment: Assortment): Promise<void> {
    await lockAgainstImports(this.#unit.db);
    await this.#store(assortment);
  }

  /** `field` is where the input names the product. */
  async lock(id: string, field: FieldPath): Promise<Assortment> {
    const { db, em } = this.#unit;
    await lockAgainstImports(db);

    const product = await em.findOne(Product, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (!product) throw notFound('product', field);

    const variants = await em.find(Variant, { productId: id }, { orderBy: { position: 'asc' } });
    return { product, variants };
  }

  async lockByVariant(id: string): Promise<{ assortment: Assortment; variant: Variant }> {
    const owner = await this.#unit.db.first<{ productId: string }>(
      sql`select product_id from catalog.variants where id = ${id}`,
    );
    const assortment = owner && (await this.lock(owner.productId, ['id']));
    const variant = assortment?.variants.find((each) => each.id === id);

    if (!assortment || !variant) throw notFound('variant');
    return { assortment, variant };
  }

  async save(assortment: Assortment): Promise<void> {
    assortment.product.updatedAt = new Date();
    await this.#store(assortment);
  }

  /** The unique index decides who gets a slug, also when two ask at once. */
  async #store(assortment: Assortment): Promise<void> {
    const { db, em, events } = this.#unit;
    try {
      await em.persist(assortment.product).flush();
    } catch (error) {
      throw violatesUnique(error, 'products_slug') ? slugTaken('product') : error;
    }

    await em.persist(assortment.variants).flush();
    await writeListings(db, [assortment]);
    events.record(ProductChanged.of({ productId: assortment.product.id }));
  }
}
