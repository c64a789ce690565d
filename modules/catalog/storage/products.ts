import { LockMode } from '@mikro-orm/postgresql';
import { type FieldPath, notFound, sql, type UnitOfWork, violatesUnique } from 'seamline';
import { slugTaken } from '../domain/details.ts';
import { Product } from '../domain/product.ts';
import type { ProductAggregate } from '../domain/product-aggregate.ts';
import { Variant } from '../domain/variant.ts';
import { ProductChanged } from '../index.ts';
import { lockAgainstImports } from './catalog-lock.ts';
import { writeListings } from './listings.ts';

export class Products {
  readonly #unit: UnitOfWork;

  constructor(unit: UnitOfWork) {
    this.#unit = unit;
  }

  async add(aggregate: ProductAggregate): Promise<void> {
    await lockAgainstImports(this.#unit.db);
    await this.#store(aggregate);
  }

  /** `field` is where the input names the product. */
  async lock(id: string, field: FieldPath): Promise<ProductAggregate> {
    const { db, em } = this.#unit;
    await lockAgainstImports(db);

    const product = await em.findOne(Product, id, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (!product) throw notFound('product', field);

    const variants = await em.find(Variant, { productId: id }, { orderBy: { position: 'asc' } });
    return { product, variants };
  }

  async lockByVariant(id: string): Promise<{ aggregate: ProductAggregate; variant: Variant }> {
    const owner = await this.#unit.db.first<{ productId: string }>(
      sql`select product_id from catalog.variants where id = ${id}`,
    );
    const aggregate = owner && (await this.lock(owner.productId, ['id']));
    const variant = aggregate?.variants.find((each) => each.id === id);

    if (!aggregate || !variant) throw notFound('variant');
    return { aggregate, variant };
  }

  async save(aggregate: ProductAggregate): Promise<void> {
    aggregate.product.updatedAt = new Date();
    await this.#store(aggregate);
  }

  /** The unique index decides who gets a slug, also when two ask at once. */
  async #store(aggregate: ProductAggregate): Promise<void> {
    const { db, em, events } = this.#unit;
    try {
      await em.persist(aggregate.product).flush();
    } catch (error) {
      throw violatesUnique(error, 'products_slug') ? slugTaken('product') : error;
    }

    await em.persist(aggregate.variants).flush();
    await writeListings(db, [aggregate]);
    events.record(ProductChanged.of({ productId: aggregate.product.id }));
  }
}
