import { wordsOf } from '#platform/kernel/words.ts';
import { Ambiguity, quoted } from './problems.ts';

/**
 * The headings that each field goes by, the likeliest first, in lower case with no spaces or
 * punctuation. A pattern's group takes the place of "$1" in the field's name.
 */
export type Headings = Readonly<Record<string, readonly (string | RegExp)[]>>;

/** Which column of a file holds which field. */
export class Columns {
  readonly headings: readonly string[];
  readonly #indexes = new Map<string, number>();

  constructor(headings: readonly string[], known: Headings) {
    this.headings = headings;
    const keys = headings.map(keyOf);

    for (const [field, names] of Object.entries(known)) {
      for (const name of names) {
        for (const [index, key] of keys.entries()) this.#claim(field, name, key, index);
      }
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

  /** What follows the prefix in the fields that have it: the numbers of the options, say. */
  suffixesOf(prefix: string): string[] {
    const matching = this.fields.filter((field) => field.startsWith(prefix));
    return matching
      .map((field) => field.slice(prefix.length))
      .sort((a, b) => Number(a) - Number(b) || 0);
  }

  isRead(index: number): boolean {
    return this.#indexes.values().some((each) => each === index);
  }

  /** Two columns with one heading leave no way to know which is meant. */
  requireDistinct(row: number): void {
    const keys = this.headings.map(keyOf);
    for (const index of this.#indexes.values()) {
      const twin = keys.lastIndexOf(keys[index] ?? '');
      if (twin === index) continue;

      const heading = quoted(this.headings[index] ?? '');
      const problem = `columns ${index + 1} and ${twin + 1} are both ${heading}. Rename or delete one`;
      throw new Ambiguity({ row }, problem);
    }
  }

  #claim(field: string, name: string | RegExp, key: string, index: number): void {
    if (typeof name === 'string' ? name !== key : !name.test(key)) return;

    const named = typeof name === 'string' ? field : key.replace(name, field);
    if (!this.has(named) && !this.isRead(index)) this.#indexes.set(named, index);
  }
}

function keyOf(heading: string): string {
  return wordsOf(heading).join('');
}
