import type { BulkJob, SkippedRow } from '../index.ts';
import { labelOf } from './column-options.ts';
import type { Columns } from './columns.ts';
import type { Rows } from './formats/format.ts';
import { type BadRow, printable, quoted, UnsupportedRow } from './problems.ts';
import type { Row } from './row.ts';
import type { Survey } from './survey.ts';

type Outcome = 'created' | 'updated' | 'unchanged';

interface Counted {
  readonly slug: string;
  readonly variants: number;
  readonly outcome: Outcome;
  readonly isPublished?: boolean;
  /** Other rows can give other variants of the product, which counts once. */
  readonly isPart?: boolean;
}

interface Remark {
  remark: string;
  firstRow: number;
  times: number;
}

/** What a report can go on from. */
type Tally = Pick<BulkJob, 'counts' | 'changes'> & { remarks: Remark[] };

const MAX_CHANGES_LISTED = 50;
const MAX_EXAMPLES = 3;
const MAX_EXAMPLE_LENGTH = 100;

/** What an import did, or what a dry run would do. */
export class ImportReport {
  readonly counts: BulkJob['counts'];

  readonly #changes: string[];
  readonly #remarks: Map<string, Remark>;
  readonly #skipped: SkippedRow[] = [];
  readonly #parts = new Map<string, Outcome>();

  constructor({ counts, changes, remarks }: Tally) {
    this.counts = { ...counts };
    this.#changes = [...changes];
    this.#remarks = new Map(remarks.map((each) => [each.remark, each]));
  }

  count({ slug, variants, outcome, isPublished, isPart }: Counted): void {
    const { counts } = this;
    counts.variants += variants;

    const earlier = this.#parts.get(slug);
    if (earlier && (earlier === 'updated' || outcome === 'unchanged')) return;
    if (isPart) this.#parts.set(slug, outcome);

    counts[outcome]++;
    if (earlier) counts[earlier]--;
    else if (!isPublished) counts.unpublished++;

    if (outcome !== 'unchanged' && this.#changes.length < MAX_CHANGES_LISTED) {
      this.#changes.push(`${outcome === 'created' ? 'create' : 'update'} ${slug}`);
    }
  }

  skip(rows: Rows, problem: BadRow): void {
    const name = rows.map((row) => row.line('name')).find(Boolean);
    const extent = rows.length > 1 ? `, ${rows.length} rows` : '';
    const reason = name ? `${problem.message} (${quoted(name)}${extent})` : problem.message;
    const isFault = !(problem instanceof UnsupportedRow);

    this.#skipped.push({ row: rows[0].number, reason: printable(reason), isFault });
    this.counts.skipped++;
    if (isFault) this.counts.faults++;
  }

  /** Those since the last call. A file can have a million. */
  takeSkipped(): SkippedRow[] {
    return this.#skipped.splice(0);
  }

  note({ number }: Row, remark: string): void {
    const { firstRow = number, times = 0 } = this.#remarks.get(remark) ?? {};
    this.#remarks.set(remark, { remark, firstRow, times: times + 1 });
  }

  describe(
    survey: Survey,
    dryRun: boolean,
  ): Tally & Pick<BulkJob, 'rowsTotal' | 'summary' | 'notes'> {
    return {
      rowsTotal: survey.rowCount,
      summary: this.#summary(survey, dryRun),
      notes: this.#notes(survey),
      counts: this.counts,
      changes: this.#changes,
      remarks: [...this.#remarks.values()],
    };
  }

  #summary({ layout, rowCount }: Survey, dryRun: boolean): string {
    const { created, updated, unchanged, unpublished, skipped, restocked } = this.counts;
    const total = created + updated + unchanged;

    const products = counted(total, 'product');
    const variants = counted(this.counts.variants, 'variant');
    const counts = layout.format.holdsOnlyStock
      ? [`Found ${products} with ${variants}, and skipped ${skipped}.`]
      : [
          `${dryRun ? 'Would import' : 'Imported'} ${products} (${total - unpublished} published) with ${variants}.`,
          `Products: ${created} created, ${updated} updated, ${unchanged} unchanged, ${skipped} skipped.`,
        ];

    return [
      `Read ${counted(rowCount, 'row')} from ${layout.format.name} (${layout.dialect.encoding}).`,
      ...counts,
      `Stock: changed for ${counted(restocked, 'variant')}.`,
    ].join('\n');
  }

  #notes({ layout, unread }: Survey): string[] {
    const notes = [...this.#remarks.values()].map(
      ({ remark, firstRow, times }) =>
        `${remark} (row ${firstRow}${times > 1 ? ` and ${times - 1} more` : ''}).`,
    );
    if (layout.dialect.encoding === 'windows-1252') {
      notes.push('If accents come out wrong, import again with another --encoding.');
    }
    const labels = unread.map(({ index }) => labelOf(layout.columns.headings, index));
    if (labels.length > 0) notes.push(`Columns not imported: ${printable(labels.join(', '))}.`);
    return notes;
  }
}

/** What someone needs to see to map a file's columns. */
export function describeColumns(
  [headings = [], ...rows]: readonly string[][],
  columns: Columns | undefined,
): { heading: string; field: string | null; examples: string[] }[] {
  const fields = new Map(columns?.fields.map((field) => [columns.indexOf(field), field]));

  return headings.map((heading, index) => ({
    heading: printable(heading),
    field: fields.get(index) ?? null,
    examples: rows
      .flatMap((cells) => cells[index] || [])
      .slice(0, MAX_EXAMPLES)
      .map((cell) => printable(cell.slice(0, MAX_EXAMPLE_LENGTH))),
  }));
}

/** "1 product", "2 products". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
