import { pipeline } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseText } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { OperatorError } from 'seamline';
import { headOf, type Source } from './source.ts';

const MAX_ROW_BYTES = 1_000_000;
const HEAD_BYTES = 128 * 1024;

/** How a file is written. */
export interface Dialect {
  readonly encoding: string;
  readonly delimiter: string;
  /** Whether a quotation mark can stand in a cell that is not quoted, as in `12" ruler`. */
  readonly bareQuotes: boolean;
}

export class MalformedCsv extends OperatorError {
  readonly isBareQuote: boolean;

  constructor(error: CsvError) {
    super(`Row ${Number(error.records) + 1}: ${causeOf(error)} Nothing was imported.`);
    this.isBareQuote = error.code === 'INVALID_OPENING_QUOTE';
  }
}

/** Every row as its cells, the empty ones too, so that rows count as they do in a spreadsheet. */
export async function* recordsOf(source: Source, dialect: Dialect): AsyncGenerator<string[]> {
  const parser = parse({ ...optionsFor(dialect), max_record_size: MAX_ROW_BYTES });
  // A failure in any stage destroys the parser, and so reaches the loop below.
  pipeline(source.chunks(), iconv.decodeStream(dialect.encoding), parser, () => undefined);

  try {
    yield* parser as AsyncIterable<string[]>;
  } catch (error) {
    throw error instanceof CsvError ? new MalformedCsv(error) : error;
  }
}

/** The first rows, as far as they can be made out. */
export async function firstRecordsOf(
  source: Source,
  dialect: Dialect,
  count: number,
): Promise<string[][]> {
  const head = await headOf(source, HEAD_BYTES);
  const options = { ...optionsFor(dialect), to: count, skip_records_with_error: true };
  return parseText(iconv.decode(head, dialect.encoding), options);
}

function optionsFor({ delimiter, bareQuotes }: Dialect): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: bareQuotes,
    trim: true,
  };
}

function causeOf({ code, message }: CsvError): string {
  switch (code) {
    case 'CSV_QUOTE_NOT_CLOSED':
      return 'a quotation mark opens a cell, and none closes it.';
    case 'CSV_INVALID_CLOSING_QUOTE':
    case 'CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE':
      return 'a quoted cell goes on after its closing quotation mark. Inside a cell, write one as "".';
    case 'CSV_MAX_RECORD_SIZE':
      return 'it is longer than the limit of 1 MB. Is a closing quotation mark missing?';
    default:
      return `${message}.`;
  }
}
