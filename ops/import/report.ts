import { counted } from '#platform/kernel/plural.ts';
import { labelOf } from './column-options.ts';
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

const MAX_CHANGES_LISTED = 50;

/** What an import did, or what a dry run would do. */
export class ImportReport {
  readonly products: Record<Outcome, number> = { created: 0, updated: 0, unchanged: 0 };
  readonly skipped: { row: number; reason: string; isFault: boolean }[] = [];
  variants = 0;
  unpublished = 0;
  restocked = 0;

  readonly #changes: string[] = [];
  readonly #parts = new Map<string, Outcome>();
  readonly #notes = new Map<string, { firstRow: number; times: number }>();

  count({ slug, variants, outcome, isPublished, isPart }: Counted): void {
    this.variants += variants;

    const earlier = this.#parts.get(slug);
    if (earlier && (earlier === 'updated' || outcome === 'unchanged')) return;
    if (isPart) this.#parts.set(slug, outcome);

    this.products[outcome]++;
    if (earlier) this.products[earlier]--;
    else if (!isPublished) this.unpublished++;

    if (outcome !== 'unchanged' && this.#changes.length < MAX_CHANGES_LISTED) {
      this.#changes.push(`${outcome === 'created' ? 'create' : 'update'} ${slug}`);
    }
  }

  skip(rows: Rows, problem: BadRow): void {
    const name = rows.map((row) => row.line('name')).find(Boolean);
    const extent = rows.length > 1 ? `, ${rows.length} rows` : '';
    this.skipped.push({
      row: rows[0].number,
      reason: name ? `${problem.message} (${quoted(name)}${extent})` : problem.message,
      isFault: !(problem instanceof UnsupportedRow),
    });
  }

  note({ number }: Row, remark: string): void {
    const { firstRow = number, times = 0 } = this.#notes.get(remark) ?? {};
    this.#notes.set(remark, { firstRow, times: times + 1 });
  }

  summary({ layout, rowCount, unread }: Survey, dryRun: boolean): string {
    const { created, updated, unchanged } = this.products;
    const total = created + updated + unchanged;
    const unlisted = created + updated - this.#changes.length;

    const notes = [...this.#notes].map(
      ([remark, { firstRow, times }]) =>
        `${remark} (row ${firstRow}${times > 1 ? ` and ${times - 1} more` : ''}).`,
    );
    if (layout.dialect.encoding === 'windows-1252') {
      notes.push('If accents come out wrong, import again with another --encoding.');
    }
    const labels = unread.map(({ index }) => labelOf(layout.columns.headings, index));
    if (labels.length > 0) notes.push(`Columns not imported: ${printable(labels.join(', '))}.`);

    const [products, variants] = [counted(total, 'product'), counted(this.variants, 'variant')];
    const counts = layout.format.holdsOnlyStock
      ? [`Found ${products} with ${variants}, and skipped ${this.skipped.length}.`]
      : [
          `${dryRun ? 'Would import' : 'Imported'} ${products} (${total - this.unpublished} published) with ${variants}.`,
          `Products: ${created} created, ${updated} updated, ${unchanged} unchanged, ${this.skipped.length} skipped.`,
        ];

    return [
      `Read ${counted(rowCount, 'row')} from ${layout.format.name} (${layout.dialect.encoding}).`,
      ...counts,
      `Stock: changed for ${counted(this.restocked, 'variant')}.`,
      ...section(
        'Skipped',
        this.skipped.toSorted((a, b) => a.row - b.row).map(({ reason }) => reason),
      ),
      ...section('Notes', notes),
      ...(dryRun ? section('Changes', this.#changes) : []),
      ...(dryRun && unlisted > 0 ? [`  and ${unlisted} more`] : []),
      ...(dryRun ? ['', 'This was a dry run. Nothing was written.'] : []),
    ].join('\n');
  }
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', `${title}:`, ...lines.map((line) => `  ${line}`)] : [];
}
