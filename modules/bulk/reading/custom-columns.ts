import { type CustomFields, type CustomValues, Refusal } from 'seamline';
import { type Headings, keyOf } from './columns.ts';
import type { Draft, Rows } from './formats/format.ts';
import { BadRow, quoted } from './problems.ts';
import type { Row } from './row.ts';

export type Owner = 'Product' | 'Variant';

interface CustomColumn {
  readonly owner: Owner;
  readonly name: string;
  readonly heading: string;
}

/** What a row calls the column of a custom field. */
export function customField(owner: Owner, name: string): string {
  return `custom.${owner}.${name}`;
}

/** A column for each custom field of products and variants, such as "Product field: material". */
export class CustomColumns {
  /** For any format that describes products. */
  readonly known: Headings;
  readonly #fields: Readonly<Record<Owner, CustomFields>>;
  readonly #columns: Readonly<Record<Owner, readonly CustomColumn[]>>;

  constructor(fields: Readonly<Record<Owner, CustomFields>>) {
    const keys = new Set<string>();
    const columnsOf = (owner: Owner): CustomColumn[] =>
      fields[owner].names.map((name) => {
        // Headings are compared without case or punctuation, which may be all that two names differ in.
        let heading = `${owner} field: ${name}`;
        for (let n = 2; keys.has(keyOf(heading)); n++) heading = `${owner} field: ${name} (${n})`;
        keys.add(keyOf(heading));
        return { owner, name, heading };
      });

    this.#fields = fields;
    this.#columns = { Product: columnsOf('Product'), Variant: columnsOf('Variant') };
    this.known = Object.fromEntries(
      Object.values(this.#columns)
        .flat()
        .map(({ owner, name, heading }) => [customField(owner, name), [keyOf(heading)]]),
    );
  }

  headingsOf(owner: Owner): string[] {
    return this.#columns[owner].map(({ heading }) => heading);
  }

  cellsOf(owner: Owner, values: CustomValues = {}): string[] {
    return this.#columns[owner].map(({ name }) => this.#fields[owner].toText(values[name]));
  }

  /** Gives a product and its variants the values in their rows. An empty cell clears one. */
  addTo(draft: Draft, rows: Rows): Draft {
    const { row, name, variants } = draft;
    // Variations that come without their product's own row say nothing of its fields.
    const hasOwnRow = name !== undefined || !row.columns.has('name');

    return {
      ...draft,
      customFields: hasOwnRow ? this.#valuesIn('Product', [row, ...rows]) : undefined,
      variants: variants.map((variant) => ({
        ...variant,
        customFields: this.#valuesIn('Variant', [variant.row]),
      })),
    };
  }

  /** Each from the first of the rows that fills it. */
  #valuesIn(owner: Owner, rows: Rows): CustomValues | undefined {
    const values = this.#columns[owner].flatMap(({ name }) => {
      const field = customField(owner, name);
      if (!rows[0].columns.has(field)) return [];

      const row = rows.find((each) => each.text(field)) ?? rows[0];
      return [[name, this.#valueIn(row, owner, name)] as const];
    });
    return values.length > 0 ? Object.fromEntries(values) : undefined;
  }

  #valueIn(row: Row, owner: Owner, name: string): CustomValues[string] {
    const field = customField(owner, name);
    const text = row.text(field) ?? '';
    try {
      return this.#fields[owner].fromText(name, text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = error.message.replace(/^Invalid \S+: |\.$/g, '');
      throw new BadRow(row.placeOf(field), `${problem}, but found ${quoted(text)}`);
    }
  }
}
