import { OperatorError } from 'seamline';

const MAX_QUOTED = 40;

/** Where a problem is. */
export interface Place {
  readonly row: number;
  readonly column?: string;
}

/** A row that cannot be read. Its whole product is skipped, and the rest of the file goes on. */
export class BadRow extends Error {
  constructor(place: Place, problem: string) {
    super(describe(place, problem));
  }
}

/** A row that is right, but holds nothing that a store can sell. */
export class UnsupportedRow extends BadRow {}

/** A cell that can be read in two ways. It stops the import before anything is written. */
export class Ambiguity extends OperatorError {
  constructor(place: Place, problem: string) {
    super(`${describe(place, problem)} Nothing was imported.`);
  }
}

/** A cell's text in a message: short, and with nothing in it that a terminal would act on. */
export function quoted(text: string): string {
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `"${printable(shown)}"`;
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').toWellFormed();
}

function describe({ row, column }: Place, problem: string): string {
  return `Row ${row}${column === undefined ? '' : `, column ${quoted(column)}`}: ${problem}.`;
}
