import { fold, wordsOf } from '#platform/kernel/words.ts';
import { type Assortment, onOffer } from './assortment.ts';
import { proseOf } from './description.ts';

const MAX_WORD_LENGTH = 60;
const MAX_DESCRIPTION_WORDS = 500;
const MAX_FACET_LENGTH = 60;

/** PostgreSQL holds a product's terms in at most 1 MB. This many fit, in any script. */
const MAX_CHARACTERS = 150_000;

/** Scripts that put no spaces between words. Each of their characters counts as one. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;

/** Shorter words have too many neighbours, and a mistyped number is another number. */
const CORRECTABLE = /^\p{L}{3,24}$/u;

/** PostgreSQL's weights, the strongest first. */
export type Weight = 'A' | 'B' | 'C' | 'D';

export function searchWordsOf(text: string): string[] {
  return wordsOf(text.replace(UNSPACED, ' $& ')).filter((word) => word.length <= MAX_WORD_LENGTH);
}

export function isCorrectable(word: string): boolean {
  return CORRECTABLE.test(word);
}

/** A value to filter by. It is kept among the words, where its "#" keeps a search from finding it. */
export function facet(kind: 'tag' | 'vendor' | 'option', ...parts: string[]): string {
  const value = parts.map((part) => [...fold(part)].slice(0, MAX_FACET_LENGTH).join(''));
  return `#${kind}:${value.join('=')}`;
}

/** Everything that a product is found by, each with the weight of the best place that has it. */
export function termsOf(assortment: Assortment): Map<string, Weight> {
  const { name, vendor, tags, optionNames, description } = assortment.product;
  const variants = onOffer(assortment);
  const terms = new Map<string, Weight>();
  let characters = 0;

  function add(weight: Weight, found: readonly string[]): void {
    for (const term of found) {
      if (terms.has(term) || characters > MAX_CHARACTERS) continue;
      terms.set(term, weight);
      characters += term.length;
    }
  }

  const options = variants.flatMap(({ optionValues }) =>
    optionValues.map((value, index) => facet('option', optionNames[index] ?? '', value)),
  );
  const labels = variants.flatMap((variant) => [variant.name, ...variant.optionValues]);

  // "T-Shirt" is also found as "tshirt".
  add('A', searchWordsOf(`${name} ${name.replaceAll('-', '')}`));
  add('D', [...tags.map((tag) => facet('tag', tag)), ...options]);
  if (vendor !== null) add('D', [facet('vendor', vendor)]);
  add('B', searchWordsOf([vendor, ...tags, ...variants.map(({ sku }) => sku)].join(' ')));
  add('C', searchWordsOf(labels.join(' ')));
  add('D', searchWordsOf(proseOf(description ?? '')).slice(0, MAX_DESCRIPTION_WORDS));
  return terms;
}

/**
 * A word, and each way to write it with one letter left out. Two words share a spelling when a
 * letter is missing, extra, wrong or out of place.
 */
export function spellingsOf(word: string): string[] {
  const letters = [...word];
  return [...new Set([word, ...letters.map((_, index) => letters.toSpliced(index, 1).join(''))])];
}
