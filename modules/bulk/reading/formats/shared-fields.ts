import type { ImportedProduct } from 'seamline/modules/catalog';
import { hasCome } from '../cells/dates.ts';
import type { Columns } from '../columns.ts';
import { BadRow, quoted } from '../problems.ts';
import type { Price, Row } from '../row.ts';
import type { Note, Rows } from './format.ts';

type Status = NonNullable<ImportedProduct['status']>;

/** The tax class of goods that a file marks as not taxed. */
export const UNTAXED = 'exempt';

export const SELLS_WHEN_OUT = 'A variant that sells when out of stock is not tracked';

export const NO_REDUCTION = 'A sale price that is not below the regular one is left out';

const STATUSES: readonly [RegExp, Status][] = [
  [/^(published|publish|active|live|enabled|visible|public|online)$/, 'PUBLISHED'],
  [/^(draft|unlisted|unpublished|hidden|inactive|disabled|private|offline)$/, 'DRAFT'],
  [/^(archived|discontinued)$/, 'ARCHIVED'],
];

/** A product is published only if none of `status`, `published` and `unpublished` says otherwise. */
export function statusOf(row: Row): Status | undefined {
  const named = (field: string): Status | undefined => {
    const word = row.keyword(field);
    return word ? STATUSES.find(([words]) => words.test(word))?.[1] : undefined;
  };
  const flagged = (field: string, whenPublished: boolean): Status | undefined => {
    const flag = row.flag(field);
    return flag === undefined ? undefined : flag === whenPublished ? 'PUBLISHED' : 'DRAFT';
  };

  if (row.text('status') && !named('status')) {
    throw row.unexpected('status', 'published, active, draft or archived');
  }
  const said = [
    named('status'),
    named('published') ?? flagged('published', true),
    flagged('unpublished', false),
  ].filter((status) => status !== undefined);
  return said.find((status) => status !== 'PUBLISHED') ?? said[0];
}

/** Where other products are marked as published, one with no mark must not go on sale. */
export function draftIfUnmarked(row: Row, note: Note): Status | undefined {
  if (row.text('published') || !row.contentOf('published')) return undefined;

  const heading = quoted(row.columns.headingOf('published') ?? '');
  note(row, `A product with nothing under ${heading} is a draft`);
  return 'DRAFT';
}

export function requiredPrice(row: Row, field = 'price'): Price {
  const price = row.price(field);
  if (!price) throw row.unexpected(field, 'a price');
  return price;
}

/** A sale that has begun and has no end is what the shop charges. No other may become permanent. */
export function priceWithSale(row: Row, note: Note): Price {
  const sale = row.price('salePrice');
  if (!sale) return requiredPrice(row);

  const start = row.text('saleStart');
  if (row.text('saleEnd') || (start && !hasCome(start, new Date()))) {
    note(row, 'A sale that ends, or may not have begun, is left out');
    return requiredPrice(row);
  }

  const regular = row.price('price');
  if (regular && Number(regular.amount) <= Number(sale.amount)) {
    note(row, NO_REDUCTION);
    return regular;
  }
  note(row, 'A sale price with no end is the price');
  return sale;
}

/** The images of a product that has one in a row, by their `imagePosition` if there is one. */
export function imagesByRow(rows: Rows): ImportedProduct['images'] {
  if (!rows[0].columns.has('images')) return undefined;

  const placeOf = (row: Row): number => row.quantity('imagePosition') ?? Number.MAX_SAFE_INTEGER;
  return rows
    .filter((row) => row.text('images'))
    .sort((a, b) => placeOf(a) - placeOf(b))
    .flatMap((row) => {
      // Beside a column of alt text, a cell holds one image.
      const [cell = '', alt] = [row.text('images'), row.line('imageAlt')];
      return (alt === undefined ? urlsIn(cell) : [cell]).map((url) => ({ url, alt: alt || null }));
    });
}

/** A comma can be part of a URL, so it separates two only before a space or another URL. */
export function urlsIn(cell: string): string[] {
  return cell.split(/[,|](?: +|(?=https?:\/\/))|\n/).flatMap((part) => part.trim() || []);
}

export interface Options {
  /** Undefined, if the file has no columns for options. */
  readonly names: string[] | undefined;
  valuesIn(row: Row): string[];
}

/** Options in pairs of columns, `optionName.1` and `optionValue.1`. Any row can give the name. */
export function numberedOptions(columns: Columns, rows: readonly Row[]): Options {
  const suffixes = columns.suffixesOf('optionValue.');
  const options = suffixes.flatMap((suffix) => {
    const field = `optionValue.${suffix}`;
    const user = rows.find((row) => row.text(field));
    if (!user) return [];

    const name = rows.map((row) => row.line(`optionName.${suffix}`)).find(Boolean);
    // A column such as "Size" is an option by itself.
    const heading = /^\d+$/.test(suffix) ? undefined : columns.headingOf(field);
    if (name ?? heading) return { field, name: name ?? titleCase(heading ?? '') };
    throw new BadRow(user.placeOf(field), 'the option has a value, but no name');
  });

  function valueIn(row: Row, { field, name }: (typeof options)[number]): string {
    const value = row.line(field);
    if (!value) throw row.unexpected(field, `a value for the option ${name}`);
    return value;
  }

  return {
    names: suffixes.length > 0 ? options.map(({ name }) => name) : undefined,
    valuesIn: (row) => options.map((option) => valueIn(row, option)),
  };
}

/** The weight in whichever `weight.<unit>` column the file has. */
export function weightOf(row: Row): number | undefined {
  const [unit] = row.columns.suffixesOf('weight.');
  return unit === undefined ? undefined : row.grams(`weight.${unit}`, unit);
}

function titleCase(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
}
