import { json, type Queries, sql } from 'seamline';

export interface VariantSettings {
  variantId: string;
  tracked: boolean;
  /** The figure in the latest import. Left out, it stays as it is. */
  quantity?: number;
}

/** How variants are stocked. Change one only once its stock is locked. */
export class Variants {
  readonly #db: Queries;

  constructor(db: Queries) {
    this.#db = db;
  }

  async update(settings: readonly VariantSettings[]): Promise<void> {
    await this.#db.run(sql`
      insert into inventory.variants as variant (id, tracked, imported_quantity)
      select * from jsonb_to_recordset(${json(settings)})
        as setting ("variantId" uuid, tracked boolean, quantity integer)
      on conflict (id) do update
      set tracked = excluded.tracked,
          imported_quantity = coalesce(excluded.imported_quantity, variant.imported_quantity)
    `);
  }

  /** A batch never moves to another variant, so this needs no lock. */
  ownerOf(reference: string): Promise<{ variantId: string; batchId: string } | undefined> {
    return this.#db.first(
      sql`select variant_id, id as batch_id from inventory.batches where reference = ${reference}`,
    );
  }
}
