import { type DecimalMark, markShownBy, readNumber } from './cells/numbers.ts';
import { textOf } from './cells/text.ts';
import { MalformedCsv } from './csv/records.ts';
import { cellTestFor, saysNothing, type UnreadColumn } from './deciding-columns.ts';
import { type Layout, rowsOf } from './layout.ts';
import { type Content, type Conventions, isFlag, type Row, SURVEYED_FIELDS } from './row.ts';
import { Totals } from './totals.ts';

/** What can be known only from the whole file. */
export interface Survey {
  readonly layout: Layout;
  readonly conventions: Conventions;
  readonly rowCount: number;
  /** The last row of each product, by its group. */
  readonly lastRows: ReadonlyMap<string, number>;
  /** The group that another stands for. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The numbers of the rows that hold totals. */
  readonly totals: ReadonlySet<number>;
  /** The columns that hold something, and are not read. */
  readonly unread: readonly UnreadColumn[];
}

/** Reads a file once through. A malformed one fails here. */
export async function surveyFile(layout: Layout, given: Conventions): Promise<Survey> {
  try {
    return await surveyRows(layout, given);
  } catch (error) {
    if (!(error instanceof MalformedCsv && error.isBareQuote)) throw error;
    // Only now, because a parser that allows bare quotes also overlooks a missing closing one.
    return surveyRows({ ...layout, dialect: { ...layout.dialect, bareQuotes: true } }, given);
  }
}

async function surveyRows(layout: Layout, given: Conventions): Promise<Survey> {
  const { format, columns } = layout;
  const numberFields = columns.fields.filter((field) => format.numberFields.test(field));
  const marks = new Set<DecimalMark>();
  const lastRows = new Map<string, number>();
  const aliases = new Map<string, string>();
  const unseen = new Set(columns.headings.keys().filter((index) => !columns.isRead(index)));
  const unread = new Map<number, UnreadColumn>();
  const tests = new Map(unseen.values().map((at) => [at, cellTestFor(columns.headings[at] ?? '')]));
  const contents = new Map<string, Content>();
  const totals = new Totals(numberFields);
  let group: string | undefined;
  let rowCount = 0;

  for await (const row of rowsOf(layout, given)) {
    rowCount++;
    totals.see(row);
    for (const mark of marksShownIn(row, numberFields)) marks.add(mark);
    for (const index of unseen) {
      const text = row.cells[index] && textOf(row.cells[index]);
      if (!text) continue;

      const tells = tests.get(index)?.(text) ?? !saysNothing(text);
      if (tells || !unread.has(index)) unread.set(index, { index, row: row.number, text });
      if (tells) unseen.delete(index);
    }
    for (const field of SURVEYED_FIELDS) {
      const word = contents.get(field) === 'other' ? undefined : row.keyword(field);
      if (word) contents.set(field, isFlag(word) ? 'flags' : 'other');
    }

    group = format.groupOf(row, group);
    if (group === undefined) continue;
    lastRows.set(group, row.number);
    for (const alias of format.aliasesOf?.(row) ?? []) aliases.set(alias, group);
  }

  for (const [alias, owner] of aliases) {
    lastRows.set(owner, Math.max(lastRows.get(owner) ?? 0, lastRows.get(alias) ?? 0));
  }

  const [onlyMark] = marks.size === 1 ? marks : [];
  return {
    layout,
    conventions: { ...given, decimalMark: given.decimalMark ?? onlyMark, contents },
    rowCount,
    lastRows,
    aliases,
    totals: totals.rows,
    unread: [...unread.values()].sort((a, b) => a.index - b.index),
  };
}

function marksShownIn(row: Row, fields: readonly string[]): DecimalMark[] {
  return fields.flatMap((field) => {
    const written = readNumber(row.text(field) ?? '');
    return (written && markShownBy(written)) ?? [];
  });
}
