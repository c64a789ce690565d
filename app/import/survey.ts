import { type DecimalMark, markShownBy, readNumber } from './cells/numbers.ts';
import { MalformedCsv } from './csv/records.ts';
import { type Layout, rowsOf } from './layout.ts';
import type { Conventions, Row } from './row.ts';

/** What can be known only from the whole file. */
export interface Survey {
  readonly layout: Layout;
  readonly conventions: Conventions;
  readonly rowCount: number;
  /** The last row of each product, by its group. */
  readonly lastRows: ReadonlyMap<string, number>;
  /** The group that another stands for. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The headings of columns that hold something, and are not read. */
  readonly unread: readonly string[];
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
  const unread: number[] = [];
  let group: string | undefined;
  let rowCount = 0;

  for await (const row of rowsOf(layout, given)) {
    rowCount++;
    for (const mark of marksShownIn(row, numberFields)) marks.add(mark);
    for (const index of unseen) if (row.cells[index] && unseen.delete(index)) unread.push(index);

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
    conventions: { ...given, decimalMark: given.decimalMark ?? onlyMark },
    rowCount,
    lastRows,
    aliases,
    unread: unread.sort((a, b) => a - b).map((at) => columns.headings[at] || `column ${at + 1}`),
  };
}

function marksShownIn(row: Row, fields: readonly string[]): DecimalMark[] {
  return fields.flatMap((field) => {
    const written = readNumber(row.text(field) ?? '');
    return (written && markShownBy(written)) ?? [];
  });
}
