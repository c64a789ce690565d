import type { ImportedProduct } from '#modules/catalog';
import type { Columns, Headings } from '../columns.ts';
import type { Row } from '../row.ts';

/** The rows of one product, in the order of the file. */
export type Rows = readonly [Row, ...Row[]];

/** What a file leaves undefined stays as it is. */
export interface StockFigures {
  tracked?: boolean;
  quantity?: number;
}

export type DraftVariant = ImportedProduct['variants'][number] & { row: Row; stock: StockFigures };

/** A product as a file describes it. Without a slug, it gets one from its name. */
export interface Draft extends Omit<ImportedProduct, 'slug' | 'variants'> {
  /** The row with the product's own fields. */
  row: Row;
  slug?: string;
  variants: DraftVariant[];
}

/** Tells the operator of something that was read, but not carried over as it stood. */
export type Note = (row: Row, remark: string) => void;

/** One system's way of laying out products in a table. */
export interface Format {
  readonly name: string;
  readonly headings: Headings;
  /** Matches the fields that hold numbers. They show which decimal mark the file uses. */
  readonly numberFields: RegExp;
  recognises(columns: Columns): boolean;
  /** The same for all rows of one product, wherever they are. `previous` is the last row's. */
  groupOf(row: Row, previous: string | undefined): string | undefined;
  /** Other groups that are the same product as this row's. */
  aliasesOf?(row: Row): string[];
  read(rows: Rows, note: Note): Draft;
}
