// How the world's scripts are cut into words, and which spellings mean the same word.
// A product's text and a buyer's search both pass through here.

import { fold } from 'seamline';
/** Of a longer word, this many letters count. */
const MAX_WORD_LENGTH = 100;

/** Scripts with no spaces, in which each character counts as a word. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]`;

/** Scripts in which what stands between two spaces can be several words, or a whole sentence. */
const LOOSELY_SPACED = String.raw`[\p{sc=Hangul}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Javanese}\p{sc=Balinese}\p{sc=Tai_Tham}\p{sc=Yi}]`;

const WORD = new RegExp(
  String.raw`[[\p{L}\p{N}]--${UNSPACED}][[\p{L}\p{N}\p{M}'’]--${UNSPACED}]*|[\p{L}\p{N}]\p{M}*`,
  'gv',
);
const CHARACTER_WORD = new RegExp(`^${UNSPACED}`, 'v');
const RUN = new RegExp(`([${UNSPACED}${LOOSELY_SPACED}]+)`, 'v');
const PLAIN_WORD = /^[a-z\d]{1,100}$/;

/** Vowel marks, niqqud, tatweel, nukta and apostrophes. An Indic vowel sign is a letter, and stays. */
const SELDOM_TYPED =
  /[\p{M}&&[\p{sc=Inherited}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}]]|\u0640|\u093c|\u09bc|\u0a3c|\u0abc|\u0b3c|[ʹʻʼʾʿ]/gv;

/** Letters that are typed for one another, after the one that stands for them all. */
const SAME_LETTERS = new Map(
  [
    ...['اأإآٱ', 'يىیئېے', 'كکڪ', 'هةۀہۃھە', 'وؤ'],
    ...['כך', 'מם', 'נן', 'פף', 'צץ'],
    ...['σς', 'гґ', 'hħ', 'tŧ', 'nŋ', 'eəɛ', 'oɔ', '\u0902\u0901'],
    ...['あぁ', 'いぃ', 'うぅ', 'えぇ', 'おぉ', 'つっ', 'やゃ', 'ゆゅ', 'よょ', 'かゕ', 'けゖ'],
  ].flatMap(([usual = '', ...others]) => others.map((other) => [other, usual] as const)),
);

/** Hindi writes a nasal before a stop as a half letter, or as a dot. */
const HALF_NASAL = /[ङञणनम]\u094d(?=[क-घच-झट-ढत-धप-भ])/g;
const ANUSVARA = '\u0902';

const KATAKANA_TO_HIRAGANA = -0x60;

/** What is typed on a keyboard that lacks the letter. */
const SPELT_OUT: Readonly<Record<string, string>> = {
  ä: 'ae',
  ö: 'oe',
  ü: 'ue',
  ø: 'oe',
  å: 'aa',
  đ: 'dj',
};

/** "The", "and the", "with the", "for the" and their like. */
const ARABIC_ARTICLE = /^[وف]?(?:[بك]?[اٱ]ل|لل)(?=..)/;

/** As in "l'huile" and "dell'olio". */
const ELIDED_ARTICLE = /^\p{L}{1,4}['’](?=\p{L}{3})/u;

/** "And", "that", "in", "to", "the" and their like in Hebrew, and three of them in Arabic. */
const PARTICLES = /^(?:ו?(?:[כמ]?ש)?[בכלמ]?ה?|و?[بل]?)$/;
const MAX_PARTICLE_LETTERS = 4;

export interface Word {
  /** In lower case, with its accents and marks. */
  readonly text: string;
  /** False if only punctuation, or nothing, parts it from the word before. */
  readonly followsSpace: boolean;
}

export function wordsIn(text: string, most = Infinity): Word[] {
  // Left to Unicode, "™" would become two letters of the word, and "´" a space.
  const normal = text.replace(/[™®©]/g, '').replaceAll('´', '`').normalize('NFKC').toLowerCase();

  const words: Word[] = [];
  for (const chunk of normal.split(/\s+/)) {
    if (words.length >= most) break;

    const found = isPlain(chunk) ? [chunk] : (chunk.match(WORD) ?? []);
    found.forEach((word, index) => words.push({ text: word, followsSpace: index === 0 }));
  }
  return words.slice(0, most);
}

/** Most words are, and have one form: themselves. */
export function isPlain(word: string): boolean {
  return PLAIN_WORD.test(word);
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** A word without case, Latin accents or apostrophes. */
export function folded(word: string): string {
  if (isPlain(word)) return word;

  const length = CHARACTER_WORD.test(word) ? 1 : MAX_WORD_LENGTH;
  return firstLetters(fold(word).replace(/['’]/g, ''), length);
}

/** The plain ways to write a word. Two words are the same if they share one. */
export function formsOf(word: string): string[] {
  if (isPlain(word)) return [word];

  const speltOut = word.replace(/[äöüøåđ]/g, (letter) => SPELT_OUT[letter] ?? letter);
  const forms = [...new Set([word, speltOut, word.replace(ELIDED_ARTICLE, '')])]
    .map((form) => folded(form).replace(SELDOM_TYPED, '').replace(HALF_NASAL, ANUSVARA))
    .flatMap((form) => [form, form.replace(ARABIC_ARTICLE, '')]);
  return [...new Set(forms.filter((form) => form !== '').map(withUsualLetters))];
}

/** What a word may be without particles. Many words only happen to begin with their letters. */
export function withoutParticles(form: string): string[] {
  const stems = [];
  for (let at = 1; at <= Math.min(MAX_PARTICLE_LETTERS, form.length - 2); at++) {
    if (PARTICLES.test(form.slice(0, at))) stems.push(form.slice(at));
  }
  return stems;
}

/** Neighbours that can be written as one word: any two, and all that only punctuation parts. */
export function joinsIn(
  words: readonly Word[],
  { acrossSpaces }: { acrossSpaces: boolean },
): Word[][] {
  const joins: Word[][] = [];
  let chain: Word[] = [];

  for (const [index, word] of words.entries()) {
    const before = words[index - 1];
    const mayJoin =
      before !== undefined && (acrossSpaces || !word.followsSpace) && canFollow(before, word);
    if (mayJoin) joins.push([before, word]);

    if (!mayJoin || word.followsSpace) chain = [];
    if (chain.push(word) === 3) joins.push(chain);
  }
  return joins;
}

/** "1.5" is not "15", and "size S" is not "sizes". */
function canFollow({ text: before }: Word, { text, followsSpace }: Word): boolean {
  if (CHARACTER_WORD.test(before) || CHARACTER_WORD.test(text)) return false;
  if (/\p{N}$/u.test(before)) return !/^\p{N}/u.test(text);
  return !followsSpace || !/^\p{L}$/u.test(text);
}

export function joined(words: readonly Word[]): string {
  return words.map(({ text }) => text).join('');
}

/** The stretches of a text that are in scripts whose words no space marks. */
export function runsIn(text: string): string[] {
  if (isAscii(text)) return [];
  return text.split(RUN).filter((_, index) => index % 2 === 1);
}

/** What stands before, between and after them. */
export function besideRuns(text: string): string[] {
  return text.split(RUN).filter((piece, index) => index % 2 === 0 && piece !== '');
}

/** Each character of a run with the one after it, and the last alone. A character has its marks. */
export function bigramsOf(run: string): string[] {
  const characters = withUsualLetters(run).match(/\P{M}\p{M}{0,4}/gu) ?? [];
  return characters.map((character, index) => character + (characters[index + 1] ?? ''));
}

/** The letters and digits of a code such as a SKU. */
export function withoutPunctuation(code: string): string {
  if (isAscii(code)) return code.toLowerCase().replace(/[^a-z\d]/g, '');
  return withUsualLetters(fold(code).replace(/[^\p{L}\p{N}\p{M}]/gu, ''));
}

export function firstLetters(text: string, count: number): string {
  return text.length <= count ? text : [...text.slice(0, 2 * count)].slice(0, count).join('');
}

function withUsualLetters(text: string): string {
  return text
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(/[\p{Nd}--\d]/gv, valueOfDigit)
    .replace(/\P{ASCII}/gu, (letter) => SAME_LETTERS.get(letter) ?? letter);
}

/** Unicode keeps each script's digits together, from zero to nine. */
function valueOfDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(point - before - 1))) before++;
  return String(before % 10);
}
