import { fold } from 'seamline';
import { proseOf } from './description.ts';
import { onOffer, type ProductAggregate } from './product-aggregate.ts';
import {
  besideRuns,
  bigramsOf,
  firstLetters,
  folded,
  formsOf,
  isAscii,
  isPlain,
  joined,
  joinsIn,
  runsIn,
  withoutParticles,
  withoutPunctuation,
  type Word,
  wordsIn,
} from './spelling.ts';

const MAX_DESCRIPTION_WORDS = 500;
const MAX_DERIVED_FROM_DESCRIPTION = 4000;
const MAX_FACET_LENGTH = 60;
const MAX_SKU_LENGTH = 100;
const MAX_PART_LENGTH = 12;
const MAX_PIECES_OF_WORD = 10;

/** PostgreSQL holds a product's terms in at most 1 MB. Both of these fit, in any script. */
const MAX_CHARACTERS = 150_000;
const MAX_DERIVED_BYTES = 200_000;
const BYTES_BESIDE_A_TERM = 5;

/** A part this short is in too many words by chance, so it must look like one of a compound. */
export const SHORT_PART = 3;

/** What looks like a part in English prose, and is none: "comfor-table", "featu-ring". */
const MERE_ENDING = /^.?(?:[ai]ble|ing|ed|ers?|ly|ions?|ive|ity|ment|ness|ful|ous)s?$/;

const BEGINS_WITH_LETTER = /^\p{L}/u;

/** As in "RTX4090". */
const NUMBER_AFTER_LETTER = /(?<=\p{L})\d\d/gu;

/** Shorter words have too many neighbours, and a mistyped number is another number. */
const CORRECTABLE = /^\p{L}{3,24}$/u;

/** PostgreSQL's weights, the strongest first. */
export type Weight = 'A' | 'B' | 'C' | 'D';

// A term that is not a word begins with a sign, so that no search for a word's beginning finds it.

/** Words that stand side by side, written as one. */
export function joinTerm(form: string): string {
  return `+${form}`;
}

/** A word from one of its inner letters on. Its beginnings are the middles of the word. */
export function partTerm(form: string): string {
  return `~${firstLetters(form, MAX_PART_LENGTH)}`;
}

/** Three terms, each the beginning of the next, so that the last alone needs to be kept. */
export function skuTerms(sku: string): { start: string; unpunctuated: string; exact: string } {
  const start = `=${firstLetters(withoutPunctuation(sku), MAX_SKU_LENGTH)}`;
  const exact = `${start} ${firstLetters(sku.toLowerCase(), MAX_SKU_LENGTH)}`;
  return { start, unpunctuated: `${start} `, exact };
}

/** A value to filter by. */
export function facet(kind: 'tag' | 'vendor' | 'option', ...labels: string[]): string {
  return `#${kind}:${labels.map(comparable).join('=')}`;
}

/** A tag, vendor, option name or option value as a filter compares it. */
export function comparable(label: string): string {
  return firstLetters(isAscii(label) ? label.toLowerCase() : fold(label), MAX_FACET_LENGTH);
}

/** Everything that a product is found by, each with the weight of the best place that has it. */
export function termsOf(aggregate: ProductAggregate): Map<string, Weight> {
  const { name, vendor, tags, description } = aggregate.product;
  const variants = onOffer(aggregate);

  const title = wordsIn(name);
  const skus = variants.flatMap(({ sku }) => sku ?? []);
  const codes = wordsIn(skus.join(' '));
  const labels = wordsOfEach([vendor ?? '', ...tags]);
  const choices = wordsOfEach(variants.flatMap((each) => [each.name, ...each.optionValues]));
  const prose = wordsIn(proseOf(description ?? ''), MAX_DESCRIPTION_WORDS);

  const written = firstTerms(MAX_CHARACTERS, (term) => term.length, [
    ['A', foldedWords([...title, ...wordsIn(name.replaceAll('-', ''))])],
    ['D', facetsOf(aggregate)],
    ['B', foldedWords([...labels.flat(), ...codes])],
    ['C', foldedWords(choices.flat())],
    ['D', foldedWords(prose)],
  ]);
  const derived = firstTerms(MAX_DERIVED_BYTES, bytesOf, [
    ['A', derivedFrom(title, 'label')],
    ['B', skus.map((sku) => skuTerms(sku).exact)],
    ['B', labels.values().flatMap((words) => derivedFrom(words, 'label'))],
    ['B', codes.flatMap(({ text }) => formsOf(text))],
    ['C', choices.values().flatMap((words) => derivedFrom(words, 'label'))],
    ['D', derivedFrom(prose, 'prose').slice(0, MAX_DERIVED_FROM_DESCRIPTION)],
  ]);

  for (const [term, weight] of derived) {
    // A join that is a word as well would count twice in a rank.
    const rival = written.get(term.startsWith('+') ? term.slice(1) : term);
    if (rival === undefined || weight < rival) written.set(term, weight);
  }
  return written;
}

/** As many terms as fit in `room`, each with the first weight that it is given. */
function firstTerms(
  room: number,
  sizeOf: (term: string) => number,
  places: readonly [Weight, Iterable<string>][],
): Map<string, Weight> {
  const terms = new Map<string, Weight>();
  let size = 0;

  for (const [weight, found] of places) {
    for (const term of found) {
      if (size > room) return terms;
      if (term === '' || terms.has(term)) continue;
      terms.set(term, weight);
      size += sizeOf(term);
    }
  }
  return terms;
}

function bytesOf(term: string): number {
  return Buffer.byteLength(term) + BYTES_BESIDE_A_TERM;
}

function wordsOfEach(texts: readonly string[]): Word[][] {
  return [...new Set(texts)].map((text) => wordsIn(text));
}

function foldedWords(words: readonly Word[]): string[] {
  return words.map(({ text }) => folded(text));
}

function* facetsOf(aggregate: ProductAggregate): Generator<string> {
  const { vendor, tags, optionNames } = aggregate.product;

  for (const tag of tags) yield facet('tag', tag);
  if (vendor !== null) yield facet('vendor', vendor);
  for (const [index, name] of optionNames.entries()) {
    const values = onOffer(aggregate).flatMap(({ optionValues }) => optionValues[index] ?? []);
    for (const value of new Set(values)) yield facet('option', name, value);
  }
}

/** The other spellings of some words, their parts and their joins. Prose gives fewer of them. */
function derivedFrom(words: readonly Word[], kind: 'label' | 'prose'): string[] {
  const terms: string[] = [];

  for (const text of new Set(words.map((word) => word.text))) {
    if (isPlain(text)) {
      terms.push(...partsOf(text, kind));
      continue;
    }

    terms.push(...formsOf(text));
    const spellings = new Set([text, text.replaceAll('æ', 'a')].flatMap(besideRuns));
    for (const form of [...spellings].slice(0, MAX_PIECES_OF_WORD).flatMap(formsOf)) {
      terms.push(form, ...withoutParticles(form).map(partTerm), ...partsOf(form, kind));
    }
  }

  for (const join of joinsIn(words, { acrossSpaces: kind === 'label' })) {
    terms.push(...formsOf(joined(join)).map(joinTerm));
  }
  return terms.concat(runsIn(joined(words)).flatMap(bigramsOf).map(partTerm));
}

/** Where another word may begin in a compound. So "men" is no part of "women", nor "hat" of "what". */
function partsOf(form: string, kind: 'label' | 'prose'): string[] {
  const numbers = kind === 'label' ? [...form.matchAll(NUMBER_AFTER_LETTER)] : [];
  const parts = numbers.map(({ index }) => partTerm(form.slice(index)));
  const first = form.length > 2 * SHORT_PART ? SHORT_PART - 1 : SHORT_PART;

  for (let at = first; at <= form.length - SHORT_PART; at++) {
    const rest = form.slice(at);
    if (!BEGINS_WITH_LETTER.test(rest)) continue;

    const isLong = rest.length > SHORT_PART;
    if (isLong && (kind === 'label' || !MERE_ENDING.test(rest))) parts.push(partTerm(rest));
    if (kind === 'label' && at >= SHORT_PART && (!isLong || rest.length >= 2 * SHORT_PART)) {
      parts.push(partTerm(firstLetters(rest, SHORT_PART)));
    }
  }
  return parts;
}

export function isCorrectable(word: string): boolean {
  return CORRECTABLE.test(word);
}

/**
 * A word, and each way to write it with one letter left out. Two words share a spelling when a
 * letter is missing, extra, wrong or out of place.
 */
export function spellingsOf(word: string): string[] {
  const letters = [...word];
  return [...new Set([word, ...letters.map((_, index) => letters.toSpliced(index, 1).join(''))])];
}
