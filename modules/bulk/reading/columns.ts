import { OperatorError, wordsOf } from 'seamline';
import { Ambiguity, quoted } from './problems.ts';

/**
 * The headings that each field goes by, the likeliest first, as `keyOf` gives them. A pattern's
 * group takes the place of "$1" in the field's name.
 */
export type Headings = Readonly<Record<string, readonly (string | RegExp)[]>>;

/** What the operator has said of a file's columns, by their indexes. */
export interface Choices {
  /** The heading that a column is to be read under. */
  readonly mapped: ReadonlyMap<number, string>;
  readonly ignored: ReadonlySet<number>;
  /** Headings that a column can be mapped to besides the format's own, if it has their field. */
  readonly common: Headings;
}

/** A header row, with the key of each heading. */
export interface Header {
  readonly headings: readonly string[];
  readonly keys: readonly string[];
}

/** Which column of a file holds which field. */
export class Columns {
  readonly headings: readonly string[];
  readonly #keys: string[];
  readonly #choices: Choices;
  readonly #indexes = new Map<string, number>();
  readonly #read = new Set<number>();
  /** Columns whose field a mapped one has taken. */
  readonly #displaced = new Set<number>();

  constructor({ headings, keys }: Header, known: Headings, choices: Choices) {
    this.headings = headings;
    this.#keys = [...keys];
    this.#choices = choices;

    const common = Object.entries(choices.common).filter(([field]) => field in known);
    for (const [index, heading] of choices.mapped) {
      const key = (this.#keys[index] = keyOf(heading));
      for (const [field] of fieldsIn([...Object.entries(known), ...common], [key])) {
        this.#claim(field, index);
      }
    }

    for (const [field, index] of fieldsIn(Object.entries(known), keys)) {
      if (choices.mapped.has(index) || choices.ignored.has(index)) continue;
      if (this.isMapped(field)) this.#displaced.add(index);
      this.#claim(field, index);
    }
  }

  get fields(): string[] {
    return [...this.#indexes.keys()];
  }

  has(field: string): boolean {
    return this.#indexes.has(field);
  }

  indexOf(field: string): number | undefined {
    return this.#indexes.get(field);
  }

  headingOf(field: string): string | undefined {
    return this.headings[this.indexOf(field) ?? -1];
  }

  /** The key of the heading that the field is read under. */
  keyOf(field: string): string {
    return this.#keys[this.indexOf(field) ?? -1] ?? '';
  }

  isMapped(field: string): boolean {
    return this.#choices.mapped.has(this.indexOf(field) ?? -1);
  }

  /** What follows the prefix in the fields that have it: the numbers of the options, say. */
  suffixesOf(prefix: string): string[] {
    const matching = this.fields.filter((field) => field.startsWith(prefix));
    return matching
      .map((field) => field.slice(prefix.length))
      .sort((a, b) => Number(a) - Number(b) || 0);
  }

  isRead(index: number): boolean {
    return this.#read.has(index);
  }

  /** Whether the operator has left the column out, or put another in its place. */
  isSetAside(index: number): boolean {
    return this.#choices.ignored.has(index) || this.#displaced.has(index);
  }

  /** Two columns with one heading leave no way to know which is meant. */
  requireDistinct(row: number): void {
    for (const index of this.#indexes.values()) {
      const twin = this.#keys.findIndex(
        (key, at) => key === this.#keys[index] && !this.isRead(at) && !this.isSetAside(at),
      );
      if (twin < 0) continue;

      const heading = quoted(this.#choices.mapped.get(index) ?? this.headings[index] ?? '');
      const problem = `columns ${index + 1} and ${twin + 1} are both ${heading}. Leave one out, as with --ignore "column ${twin + 1}"`;
      throw new Ambiguity({ row }, problem);
    }
  }

  requireMappedRead(format: string): void {
    for (const [index, heading] of this.#choices.mapped) {
      if (this.isRead(index)) continue;
      throw new OperatorError(
        `Bad option --map: ${quoted(heading)} is no heading that is read from ${format}, or another column is mapped to it. ` +
          'Expected one such as Name, SKU, Price, Quantity or Published.',
      );
    }
  }

  #claim(field: string, index: number): void {
    if (this.has(field) || this.isRead(index)) return;
    this.#indexes.set(field, index);
    this.#read.add(index);
  }
}

/** A heading in lower case, with no accents, spaces or punctuation. */
export function keyOf(heading: string): string {
  return wordsOf(heading).join('');
}

/** Each field that a column could hold, with the column's index, the likeliest first. */
function* fieldsIn(
  known: readonly [string, Headings[string]][],
  keys: readonly string[],
): Generator<[string, number]> {
  const indexes = Map.groupBy(keys.keys(), (index) => keys[index] ?? '');

  for (const [field, names] of known) {
    for (const name of names) {
      const matching =
        typeof name === 'string' ? [name] : indexes.keys().filter((key) => name.test(key));
      for (const key of matching) {
        const named = typeof name === 'string' ? field : key.replace(name, field);
        for (const index of indexes.get(key) ?? []) yield [named, index];
      }
    }
  }
}
