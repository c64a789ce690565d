import type { ImportedProduct } from 'seamline/modules/catalog';
import { slugOf } from './cells/slugs.ts';
import type { Draft } from './formats/format.ts';
import { BadRow, quoted } from './problems.ts';

/** What the catalog finds a product by. */
export type Named = Pick<ImportedProduct, 'slug' | 'origin'>;

type Listing = Pick<Draft, 'variants' | 'withdrawn'>;

/** The names and SKUs that several products of a file have. They identify none of them. */
export class Census {
  readonly source: string;
  readonly #products = new Map<string, number>();
  /** Slugs that the file gives as the store's own. */
  readonly #reserved = new Set<string>();
  readonly #skus = new Set<string>();
  readonly #repeatedSkus = new Set<string>();
  readonly #rowCount: number;
  #keysCountRows: boolean;

  constructor(source: string, rowCount: number) {
    this.source = source;
    this.#rowCount = rowCount;
    this.#keysCountRows = rowCount > 1;
  }

  /** Whether the variants' keys could be the numbers of the file's rows. */
  get keysCountRows(): boolean {
    return this.#keysCountRows;
  }

  count({ slug, origin, ...listing }: Named & Listing): void {
    const usual = origin?.usualSlug ?? slug;
    this.#products.set(usual, (this.#products.get(usual) ?? 0) + 1);
    if (!origin) this.#reserved.add(slug);
    this.#keysCountRows &&= listing.variants.every(({ key = 0 }) => Number(key) <= this.#rowCount);

    for (const sku of skusOf(listing)) {
      (this.#skus.has(sku) ? this.#repeatedSkus : this.#skus).add(sku);
    }
  }

  namesakesOf(slug: string): number {
    return (this.#products.get(slug) ?? 1) - 1;
  }

  isReserved(slug: string): boolean {
    return this.#reserved.has(slug);
  }

  repeatedSkusOf(listing: Listing): string[] {
    return [...skusOf(listing)].filter((sku) => this.#repeatedSkus.has(sku));
  }
}

/** The ids and slugs that the products so far have taken, in one reading of a file. */
export class Claims {
  readonly #census: Census;
  readonly #keys = new Set<string>();
  readonly #slugs = new Set<string>();

  constructor(census: Census) {
    this.#census = census;
  }

  claim(draft: Draft): Named {
    const { row, identity, name = '' } = draft;
    const sku = slugOf(row.line('sku') ?? '');
    const usualSlug = draft.slug?.toLowerCase() ?? (slugOf(name) || sku);
    if (usualSlug === '') throw row.unexpected('name', 'a name with a letter or a digit');

    const key = identity ? identity.key : usualSlug;
    const field = identity?.knownBy === 'id' ? 'id' : 'slug';
    if (key !== undefined && !addNew(this.#keys, `${field} ${key}`)) {
      throw new BadRow(row.placeOf(field), `an earlier product has the ${field} ${quoted(key)}`);
    }
    if (!identity) return { slug: usualSlug };

    // Two products can have one name. The second then adds its SKU, its id or its row to its slug.
    const suffix = sku || slugOf(row.id('id') ?? '');
    const longerSlug = suffix ? `${usualSlug}-${suffix}` : undefined;
    const slug =
      [usualSlug, longerSlug].find(
        (each) => each && !this.#census.isReserved(each) && addNew(this.#slugs, each),
      ) ?? `${longerSlug ?? usualSlug}-${row.number}`;
    this.#slugs.add(slug);

    const { source, keysCountRows } = this.#census;
    const namesakes = this.#census.namesakesOf(usualSlug);
    const repeatedSkus = this.#census.repeatedSkusOf(draft);
    return {
      slug,
      origin: {
        source,
        ...identity,
        usualSlug,
        longerSlug,
        namesakes,
        repeatedSkus,
        keysCountRows,
      },
    };
  }
}

function skusOf({ variants, withdrawn = [] }: Listing): Set<string> {
  return new Set([...variants, ...withdrawn].flatMap(({ sku }) => sku || []));
}

function addNew(set: Set<string>, item: string): boolean {
  return !set.has(item) && Boolean(set.add(item));
}
