import { join, type Queries, type Sql, sql } from 'seamline';
import { raw } from 'sql-template-tag';
import type { ProductStatus } from '../domain/product.ts';
import { exact, type Pattern, type SearchQuery, type SoughtWord } from '../domain/search-query.ts';
import { spellingsOf } from '../domain/search-terms.ts';

const MAX_CORRECTIONS = 30;

/** A rank has four digits for each thing that counts, so that a lesser one only breaks ties. */
const SCORES = 10_000;

export interface TextSearch {
  /** A `tsquery` that matches the products found. */
  readonly matching: string;
  /** Of a listing named `l`. It is a whole number, since a cursor could not carry a float exactly. */
  readonly rank: Sql;
}

/** A term in a `tsvector` or `tsquery`, where quotes keep any character from being an operator. */
export function quoteTerm(term: string): string {
  return `'${term.replace(/['\\]/g, '$&$&')}'`;
}

export async function searchFor(
  db: Queries,
  query: SearchQuery,
  statuses: readonly ProductStatus[],
): Promise<TextSearch> {
  const choices: string[] = [];
  const allGuesses: Pattern[] = [];

  for (const word of query.words) {
    const guesses = await guessesFor(db, word, statuses);
    const ways = [anyOf([...word.words, ...word.joins, ...word.parts, ...guesses])];
    if (word.pieces.length > 0) ways.push(allOf(word.pieces));

    choices.push(`(${ways.join(' | ')})`);
    allGuesses.push(...guesses);
  }

  return {
    matching: `(${choices.join(' & ')} | ${anyOf([query.skuStart])})`,
    rank: rankOf(query, allGuesses),
  };
}

/** The near misses of a word that no product has. */
async function guessesFor(
  db: Queries,
  { words, doubt }: SoughtWord,
  statuses: readonly ProductStatus[],
): Promise<Pattern[]> {
  if (!doubt) return [];

  const spellings = doubt.misspelt.flatMap(spellingsOf);
  // Left to itself, the planner hopes for an early match and scans the table for a misspelt word.
  const unknown = await db.first<{ corrections: string[] }>(sql`
    with found as materialized (
      select product_id from catalog.listings where terms @@ ${anyOf(words)}::tsquery
    ), near as materialized (
      select word from catalog.vocabulary where spellings && ${spellings}::text[]
    )
    select array(select word from near order by word limit ${MAX_CORRECTIONS}) as corrections
    where not exists (
      select from found
      where (select status from catalog.products where id = product_id) = any(${statuses})
    )
  `);
  return unknown ? [...unknown.corrections.map(exact), ...doubt.guesses] : [];
}

/** A SKU or a phrase comes first, then words and their beginnings, then parts, then guesses. */
function rankOf(query: SearchQuery, guesses: readonly Pattern[]): Sql {
  const { unpunctuatedSku, exactSku, phrase } = query;
  const words = query.words.flatMap((word) => [...word.words, ...word.joins]);
  const parts = query.words.flatMap((word) => [...word.parts, ...word.pieces]);
  const wholeWords = words.filter(({ isPrefix }) => isPrefix).map(({ term }) => exact(term));

  const has = (patterns: readonly Pattern[]): Sql =>
    patterns.length === 0 ? sql`0` : sql`(l.terms @@ ${allOf(patterns)}::tsquery)::int`;

  const scores = [
    sql`case ${has([unpunctuatedSku])} when 1 then 2 + ${has([exactSku])} else ${has(phrase)} end`,
    scoreFor(words),
    scoreFor([...wholeWords, ...parts, ...phrase]),
    scoreFor(guesses),
  ];
  return join(
    scores
      .toReversed()
      .map((score, place) => sql`${score} * ${raw(String(SCORES ** place))}::bigint`),
    ' + ',
  );
}

/**
 * The sum of the weights of the terms that match. `ts_rank` gives their mean, which would shift
 * between two pages whenever a new product brought one more correction.
 */
function scoreFor(patterns: readonly Pattern[]): Sql {
  if (patterns.length === 0) return sql`0`;

  // Of two patterns with one term, `ts_rank` would heed either.
  const prefixesLast = patterns.toSorted((a, b) => Number(a.isPrefix) - Number(b.isPrefix));
  const distinct = [...new Map(prefixesLast.map((each) => [each.term, each])).values()];
  const mean = sql`ts_rank(l.terms, ${anyOf(distinct)}::tsquery)`;
  return sql`least((${mean} * ${100 * distinct.length}::real)::int, ${raw(String(SCORES - 1))})`;
}

function anyOf(patterns: readonly Pattern[]): string {
  return operandsOf(patterns).join(' | ');
}

function allOf(patterns: readonly Pattern[]): string {
  return operandsOf(patterns).join(' & ');
}

function operandsOf(patterns: readonly Pattern[]): string[] {
  const operands = patterns.map(({ term, isPrefix }) => quoteTerm(term) + (isPrefix ? ':*' : ''));
  return [...new Set(operands)];
}
