import { OperatorError, type StoreSettings } from 'seamline';
import type { Source } from './csv/source.ts';
import { requireNoneDecides } from './deciding-columns.ts';
import type { Note } from './formats/format.ts';
import { layoutOf, type LayoutOptions } from './layout.ts';
import { Census } from './origins.ts';
import { type Entry, productsOf } from './read-products.ts';
import { type Survey, surveyFile } from './survey.ts';

/** What settles a file that can be read in more than one way. */
export interface FileOptions extends LayoutOptions {
  /** The shop that the file is from, where there are two of one system. */
  source?: string;
  decimal?: 'point' | 'comma';
  currency?: string;
  imageBase?: string;
}

export interface CatalogFile {
  readonly survey: Survey;
  products(note: Note): AsyncGenerator<Entry>;
}

const DECIMAL_MARKS = { point: '.', comma: ',' } as const;

/** Checks a whole file, so that whatever stops an import does so before anything is written. */
export async function openCatalogFile(
  file: Source,
  store: StoreSettings,
  options: FileOptions = {},
): Promise<CatalogFile> {
  const currency = options.currency?.toUpperCase() ?? store.currency;
  if (!store.currencies.includes(currency)) {
    const sold = store.currencies.join(', ');
    throw new OperatorError(`Bad option --currency: the store sells in ${sold} only.`);
  }
  const imageBase = options.imageBase && folderUrl(options.imageBase);
  const { custom } = options;
  const shop = options.source === undefined ? [] : [shopName(options.source)];

  const layout = await layoutOf(file, options);
  const survey = await surveyFile(layout, {
    columns: layout.columns,
    decimalMark: options.decimal && DECIMAL_MARKS[options.decimal],
    currency,
    ignoresCurrencySigns: options.currency !== undefined,
  });

  requireNoneDecides(layout, survey.unread);

  // A trial reading throws at the first cell that is ambiguous.
  const census = new Census([layout.format.source, ...shop].join(':'), survey.rowCount);
  for await (const entry of productsOf(survey, {
    imageBase,
    custom,
    census,
    note: () => undefined,
  })) {
    if ('product' in entry) census.count(entry.product);
  }
  return { survey, products: (note) => productsOf(survey, { imageBase, custom, census, note }) };
}

function shopName(given: string): string {
  if (/^[\p{L}\p{N}][\p{L}\p{N} ._-]{0,49}$/u.test(given)) return given.toLowerCase();
  throw new OperatorError(
    'Bad option --source: expected a name of up to 50 letters, digits, dots and hyphens.',
  );
}

function folderUrl(given: string): string {
  if (/^https?:\/\//i.test(given) && URL.canParse(given)) return given.replace(/\/?$/, '/');
  throw new OperatorError('Bad option --image-base: expected an http or https URL.');
}
