import { type Queries, sql } from '#platform/database/sql.ts';
import type { ProductStatus } from '../domain/product.ts';
import { isCorrectable, spellingsOf } from '../domain/search-terms.ts';

const MAX_CORRECTIONS = 30;
const SHORTEST_CORRECTED = 4;

/** Two values of PostgreSQL's `tsquery` type. */
export interface TextSearch {
  /** Matches a product that has every word. */
  readonly every: string;
  /** Ranks it by where it has them. */
  readonly ranking: string;
}

/** A term in a `tsvector` or `tsquery`, where quotes keep any character from being an operator. */
export function quoteTerm(term: string): string {
  return `'${term.replace(/['\\]/g, '$&$&')}'`;
}

/** A word matches the words that begin with it. If no product has one, its near misses do. */
export async function searchFor(
  db: Queries,
  words: readonly string[],
  statuses: readonly ProductStatus[],
): Promise<TextSearch> {
  const choices: string[] = [];
  for (const word of words) {
    const corrections = await correctionsOf(db, word, statuses);
    choices.push([asTyped(word), ...corrections.map(quoteTerm)].join(' | '));
  }

  return {
    every: choices.map((choice) => `(${choice})`).join(' & '),
    ranking: choices.join(' | '),
  };
}

/** A plural also matches its singular. One Latin letter alone is a size, not the start of a word. */
function asTyped(word: string): string {
  if (/^[a-z\d]$/.test(word)) return quoteTerm(word);

  const singulars = [/^(.{3,})s$/, /^(.{3,})es$/].flatMap((form) => form.exec(word)?.[1] ?? []);
  return [`${quoteTerm(word)}:*`, ...singulars.map(quoteTerm)].join(' | ');
}

async function correctionsOf(
  db: Queries,
  word: string,
  statuses: readonly ProductStatus[],
): Promise<string[]> {
  if (word.length < SHORTEST_CORRECTED || !isCorrectable(word)) return [];

  // Left to itself, the planner hopes for an early match and scans the table for a misspelt word.
  const rows = await db.rows<{ word: string }>(sql`
    with found as materialized (
      select product_id from catalog.listings where terms @@ ${asTyped(word)}::tsquery
    ), near as materialized (
      select word from catalog.vocabulary where spellings && ${spellingsOf(word)}::text[]
    )
    select word from near
    where not exists (
      select from found
      where (select status from catalog.products where id = product_id) = any(${statuses})
    )
    order by word
    limit ${MAX_CORRECTIONS}
  `);
  return rows.map((row) => row.word);
}
