import type { CustomColumns } from './custom-columns.ts';
import type { Draft, DraftVariant, Note, Rows } from './formats/format.ts';
import { rowsOf } from './layout.ts';
import { type Census, Claims, type Named } from './origins.ts';
import { BadRow, UnsupportedRow } from './problems.ts';
import type { Row } from './row.ts';
import type { Survey } from './survey.ts';

export type ReadProduct = Omit<Draft, 'identity'> & Named;

/** The rows of one product, and what came of reading them. */
export type Entry = { rows: Rows; product: ReadProduct } | { rows: Rows; problem: BadRow };

export interface ReadOptions {
  /** What the names of image files are relative to. */
  readonly imageBase?: string;
  readonly custom?: CustomColumns;
  readonly census: Census;
  readonly note: Note;
}

/** Streams a file's products. It holds a product's rows only until the last of them has come. */
export async function* productsOf(survey: Survey, options: ReadOptions): AsyncGenerator<Entry> {
  const claims = new Claims(options.census);

  for await (const { rows, isOrphan } of groupsOf(survey)) {
    try {
      rows.forEach(requireWellFormed);
      if (rows.every(({ number }) => survey.totals.has(number))) {
        throw new UnsupportedRow({ row: rows[0].number }, 'a row of totals is no product');
      }
      if (isOrphan) throw rows[0].unexpected('name', "the product's name");

      const draft = survey.layout.format.read(rows, options.note);
      const { identity, ...product } = tidied(options.custom?.addTo(draft, rows) ?? draft, options);
      yield { rows, product: { ...product, ...claims.claim(draft) } };
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      yield { rows, problem: error };
    }
  }
}

async function* groupsOf(survey: Survey): AsyncGenerator<{ rows: Rows; isOrphan: boolean }> {
  const { layout, conventions, aliases, lastRows } = survey;
  const open = new Map<string, [Row, ...Row[]]>();
  let named: string | undefined;

  for await (const row of rowsOf(layout, conventions)) {
    named = layout.format.groupOf(row, named);
    if (named === undefined) {
      yield { rows: [row], isOrphan: true };
      continue;
    }

    const group = aliases.get(named) ?? named;
    const earlier = open.get(group);
    const rows = earlier ?? [row];
    earlier?.push(row);

    if (lastRows.get(group) === row.number) {
      open.delete(group);
      yield { rows, isOrphan: false };
    } else {
      open.set(group, rows);
    }
  }
}

function requireWellFormed({ number, cells, columns: { headings } }: Row): void {
  if (cells.slice(headings.length).some(Boolean)) {
    const problem = `it has ${cells.length} cells, but the header has ${headings.length}. Put quotation marks around a cell that holds the delimiter`;
    throw new BadRow({ row: number }, problem);
  }

  const broken = cells.findIndex((cell) => cell.includes('\0'));
  if (broken >= 0) {
    throw new BadRow({ row: number, column: headings[broken] }, 'it holds a NUL character');
  }
}

function tidied(draft: Draft, { imageBase, note }: ReadOptions): Draft {
  function resolve(image: string, row: Row): string | undefined {
    const url = image.startsWith('//') ? `https:${image}` : image;
    if (/^(https?|data):/i.test(url)) return url.replaceAll(' ', '%20');

    const resolved = imageBase === undefined ? null : URL.parse(url, imageBase);
    if (!resolved) note(row, 'An image that is no URL is left out; --image-base gives it one');
    return resolved?.href;
  }

  function tidiedVariant({ imageUrl, stock, ...variant }: DraftVariant): DraftVariant {
    const isOversold = (stock.quantity ?? 0) < 0;
    if (isOversold) note(variant.row, 'Stock below zero counts as none');

    return {
      ...variant,
      imageUrl: imageUrl ? resolve(imageUrl, variant.row) : imageUrl,
      stock: isOversold ? { ...stock, quantity: 0 } : stock,
    };
  }

  const images = draft.images?.flatMap(({ url: image, alt }) => {
    const url = resolve(image, draft.row);
    return url === undefined ? [] : { url, alt };
  });
  // Images that were all left out must not take the place of those that the product has.
  const lostAll = images?.length === 0 && draft.images?.length !== 0;

  return {
    ...draft,
    images: lostAll ? undefined : images,
    variants: draft.variants.map(tidiedVariant),
  };
}
