import { isCorrectable, joinTerm, partTerm, SHORT_PART, skuTerms } from './search-terms.ts';
import {
  besideRuns,
  bigramsOf,
  folded,
  formsOf,
  joined,
  joinsIn,
  runsIn,
  withoutParticles,
  type Word,
  wordsIn,
} from './spelling.ts';

const MAX_WORDS = 12;
const MAX_BIGRAMS = 30;
const SHORTEST_CORRECTED = 4;
const SHORTEST_SKU_START = 4;

/** The Japanese mark of a long vowel, which some write and some do not. */
const LONG_VOWEL = 'ー';

/** What a name can write as "&" or "+". */
const AND = /^(and|und|et)$/;

/** Of Russian and Ukrainian nouns and adjectives, as they are folded. */
const CASE_ENDING = /(?<=\p{sc=Cyrillic}{4})(?:[ыиоеі][иех]|ая|яя|[ое]в|[ая]ми|[аяыиіуюеоь])$/u;

/** The one prefix that is taken off a word of two letters. */
const HEBREW_ARTICLE = 'ה';

type Endings = readonly (readonly [ending: RegExp, replacement: string])[];

/** From a plural to its singular, and back where the plural does not begin with the singular. */
const PLURALS: Endings = [
  [/(?<=...)s$/, ''],
  [/(?<=...)es$/, ''],
  [/(?<=..)ies$/, 'y'],
  [/(?<=.[^aeiou])y$/, 'ies'],
  [/(?<=.[aelr])ves$/, 'f'],
  [/(?<=.i)ves$/, 'fe'],
  [/(?<=.[aelr])f$|(?<=.i)fe$/, 'ves'],
  [/(?<=....e)n$/, ''],
  [/(?<=.....)en$/, ''],
  [/(?<=.[ae]u)x$/, ''],
  [/(?<=...)(?:ימ|ות|ات)$/, ''],
  [/(?<=...)ות$/, 'ה'],
  [/(?<=...)ات$/, 'ه'],
];

/** Plurals of other languages, which would make "line" of "linen" and "car" of "cart". */
const DOUBTFUL_PLURALS: Endings = [
  [/(?<=...)[enrt]$/, ''],
  [/(?<=...)(?:en|[aeo]r|l[ae]r)$/, ''],
  [/(?<=..(.))\1(?:en|[ae]r)$/, ''],
  [/(?<=...)or$/, 'a'],
];

/** Knows the words of Lao, Khmer and Burmese. No stored term depends on where it cuts. */
const SEGMENTER = new Intl.Segmenter('en', { granularity: 'word' });

/** Matches one of a product's terms or, as a prefix, all that begin with it. */
export interface Pattern {
  readonly term: string;
  readonly isPrefix: boolean;
}

/** The ways in which a product can have one word of a search. Any of them will do. */
export interface SoughtWord {
  /** As a word, or the beginning of one. */
  readonly words: readonly Pattern[];
  /** As two words, or as one together with its neighbour in the search. */
  readonly joins: readonly Pattern[];
  /** Inside a longer word. */
  readonly parts: readonly Pattern[];
  /** In a script without spaces, by having all of these. */
  readonly pieces: readonly Pattern[];
  /** What else may be meant, if no product has it as a word. */
  readonly doubt?: { readonly misspelt: readonly string[]; readonly guesses: readonly Pattern[] };
}

export interface SearchQuery {
  /** A product has all of these, or else `skuStart`. */
  readonly words: readonly SoughtWord[];
  readonly skuStart: Pattern;
  readonly unpunctuatedSku: Pattern;
  readonly exactSku: Pattern;
  /** A product with all of these has the characters of the search side by side. */
  readonly phrase: readonly Pattern[];
}

/** Undefined if the text has no word. */
export function parseSearch(typed: string): SearchQuery | undefined {
  const all = wordsIn(typed);
  const telling = all.filter(({ text }) => text !== LONG_VOWEL && !AND.test(text));
  const needed = telling.length > 0 ? telling : all;
  const distinct = [...Map.groupBy(needed, ({ text }) => folded(text)).values()];
  if (distinct.length === 0) return undefined;

  const joins = joinsIn(all, { acrossSpaces: true });
  const sku = skuTerms(typed.normalize());
  const spaced = all.map(({ text, followsSpace }) => (followsSpace ? ` ${text}` : text)).join('');
  return {
    words: distinct.slice(0, MAX_WORDS).flatMap(([word]) => (word ? soughtWord(word, joins) : [])),
    skuStart: prefix(sku.start.length > SHORTEST_SKU_START ? sku.start : sku.unpunctuated),
    unpunctuatedSku: prefix(sku.unpunctuated),
    exactSku: exact(sku.exact),
    phrase: runsIn(spaced).flatMap(sideBySide).slice(0, MAX_BIGRAMS),
  };
}

function soughtWord(word: Word, joins: readonly Word[][]): SoughtWord {
  const forms = formsOf(word.text);
  const otherNumbers = inflected(forms, PLURALS);
  const stems = forms.flatMap((form) =>
    withoutParticles(form).filter(
      (stem) => stem.length >= SHORT_PART || form === HEBREW_ARTICLE + stem,
    ),
  );
  const joinedForms = joins
    .filter((join) => join.includes(word))
    .flatMap((join) => formsOf(joined(join)));

  const misspelt = [...new Set([folded(word.text), ...forms.slice(0, 1)])].filter(
    (form) => form.length >= SHORTEST_CORRECTED && isCorrectable(form),
  );
  const guesses = inflected(forms, DOUBTFUL_PLURALS);

  return {
    words: [...[folded(word.text), ...forms].map(beginning), ...otherNumbers.map(exact)],
    joins: [
      ...[...forms, ...otherNumbers].map(joinTerm).map(exact),
      ...[...joinedForms, ...inflected(joinedForms, PLURALS)].flatMap(apartOrTogether),
      ...joinedForms.map((form) => `${form}s`).flatMap(apartOrTogether),
    ],
    parts: [
      ...forms.filter((form) => form.length > 1).map(inner),
      ...otherNumbers.map(partTerm).map(exact),
      ...stems.map(exact),
      ...inflected(forms, [[CASE_ENDING, '']]).map(prefix),
    ],
    pieces: piecesOf(word.text),
    doubt:
      misspelt.length === 0
        ? undefined
        : { misspelt, guesses: [...guesses, ...[...guesses, ...stems].map(partTerm)].map(exact) },
  };
}

function inflected(forms: readonly string[], endings: Endings): string[] {
  return forms.flatMap((form) =>
    endings.flatMap(([ending, other]) => (ending.test(form) ? form.replace(ending, other) : [])),
  );
}

function piecesOf(text: string): Pattern[] {
  const runs = runsIn(text);
  if (runs.length === 0) return [];

  const words = runs.flatMap((run) => [...SEGMENTER.segment(run)].map(({ segment }) => segment));
  return [
    ...words.flatMap(sideBySide),
    ...besideRuns(text).flatMap((other) => formsOf(other).slice(0, 1).map(beginning)),
  ].slice(0, MAX_BIGRAMS);
}

/** The last character may lack marks that are still to be typed. */
function sideBySide(run: string): Pattern[] {
  const terms = bigramsOf(run).map(partTerm);
  if (terms.length > 1) terms.pop();
  return terms.map((term, index) => ({ term, isPrefix: index === terms.length - 1 }));
}

/** One Latin letter alone is a size, not the start of a word. */
function beginning(form: string): Pattern {
  return { term: form, isPrefix: !/^[a-z\d]$/.test(form) };
}

function inner(form: string): Pattern {
  return { term: partTerm(form), isPrefix: form.length > SHORT_PART };
}

function apartOrTogether(form: string): Pattern[] {
  return [exact(form), exact(joinTerm(form))];
}

export function exact(term: string): Pattern {
  return { term, isPrefix: false };
}

function prefix(term: string): Pattern {
  return { term, isPrefix: true };
}
