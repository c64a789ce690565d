import { OperatorError } from '#platform/kernel/errors.ts';
import type { StoreSettings } from '#platform/settings/store-settings.ts';
import type { Note } from './formats/format.ts';
import { layoutOf } from './layout.ts';
import { type Entry, productsOf } from './read-products.ts';
import { type Survey, surveyFile } from './survey.ts';

/** What settles a file that can be read in more than one way. */
export interface FileOptions {
  encoding?: string;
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
  path: string,
  store: StoreSettings,
  options: FileOptions = {},
): Promise<CatalogFile> {
  const currency = options.currency?.toUpperCase() ?? store.currency;
  if (!store.currencies.includes(currency)) {
    const sold = store.currencies.join(', ');
    throw new OperatorError(`Bad option --currency: the store sells in ${sold} only.`);
  }
  const imageBase = options.imageBase && folderUrl(options.imageBase);

  const layout = await layoutOf(path, options.encoding);
  const survey = await surveyFile(layout, {
    columns: layout.columns,
    decimalMark: options.decimal && DECIMAL_MARKS[options.decimal],
    currency,
    ignoresCurrencySigns: options.currency !== undefined,
  });

  const products = (note: Note): AsyncGenerator<Entry> => productsOf(survey, { imageBase, note });
  // A trial reading throws at the first cell that is ambiguous.
  for await (const entry of products(() => undefined)) void entry;
  return { survey, products };
}

function folderUrl(given: string): string {
  if (/^https?:\/\//i.test(given) && URL.canParse(given)) return given.replace(/\/?$/, '/');
  throw new OperatorError('Bad option --image-base: expected an http or https URL.');
}
