import type { ImportedProduct } from 'seamline/modules/catalog';
import type { Columns, Headings } from '../columns.ts';
import type { BadRow } from '../problems.ts';
import type { Row } from '../row.ts';

/** The rows of one product, in the order of the file. */
export type Rows = readonly [Row, ...Row[]];

/** What a file leaves undefined stays as it is. */
export interface StockFigures {
  tracked?: boolean;
  quantity?: number;
  /** For a new product, where the file says nothing of its stock. */
  trackedAtFirst?: boolean;
  /** The quantity is a share of the product's, and is wrong unless the file has all its variants. */
  isShare?: boolean;
}

export type DraftVariant = ImportedProduct['variants'][number] & { row: Row; stock: StockFigures };

/** What a file knows a product by. With none, it gives the slug that the product has in this store. */
export type Identity = Pick<NonNullable<ImportedProduct['origin']>, 'knownBy' | 'key'>;

/** A product as a file describes it. Without a slug, it gets one from its name. */
export interface Draft extends Omit<ImportedProduct, 'slug' | 'origin' | 'variants'> {
  /** The row with the product's own fields. */
  row: Row;
  identity?: Identity;
  slug?: string;
  variants: DraftVariant[];
  /** Why it has no variants. If the store has the product, it is taken off sale instead. */
  unsold?: BadRow;
  /** Why it cannot be imported, unless it fits a product that the store has. */
  incomplete?: BadRow;
}

/** Tells the operator of something that was read, but not carried over as it stood. */
export type Note = (row: Row, remark: string) => void;

/** One system's way of laying out products in a table. */
export interface Format {
  /** What `--format` calls it, and the source that its ids are recorded under. */
  readonly source: string;
  readonly name: string;
  readonly headings: Headings;
  /** The fields that it cannot be read without, and their headings. "a|b" is either. */
  readonly required: Readonly<Record<string, string>>;
  /** Matches the fields that hold numbers. They show which decimal mark the file uses. */
  readonly numberFields: RegExp;
  /** For the system's own headings that only sound as if they decided price, stock or visibility. */
  isHarmless?(heading: string): boolean;
  /** It gives the stock of products that the store has, and changes nothing else. */
  readonly holdsOnlyStock?: boolean;
  /** `firstValuesOf` gives the filled cells of a field in the first rows. */
  recognises(columns: Columns, firstValuesOf: (field: string) => string[]): boolean;
  /** The fields whose heading fits, but whose first cells show that they hold something else. */
  straysAmong?(columns: Columns, firstValuesOf: (field: string) => string[]): string[];
  /** Whether all the system's columns that decide anything are read, so that no other can. */
  isComplete?(columns: Columns): boolean;
  /** The same for all rows of one product, wherever they are. `previous` is the last row's. */
  groupOf(row: Row, previous: string | undefined): string | undefined;
  /** Other groups that are the same product as this row's. */
  aliasesOf?(row: Row): string[];
  read(rows: Rows, note: Note): Draft;
}
