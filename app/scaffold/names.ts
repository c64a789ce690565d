import { OperatorError } from '#platform/kernel/errors.ts';

const WELL_FORMED = /^[a-z]{3,24}$/;

/** Schemas, layers and prefixes of settings that the store has already, and Mermaid's keywords. */
const TAKEN = 'platform public gateway seamline database modules graph subgraph flowchart style';

/** The reserved words of PostgreSQL and of JavaScript, which cannot name a schema or a constant. */
const RESERVED = `
  all analyse analyze and any array asc asymmetric authorization binary both case cast check collate
  collation column concurrently constraint create cross default deferrable desc distinct else end
  except false fetch for foreign freeze from full grant group having ilike initially inner intersect
  into isnull join lateral leading left like limit localtime localtimestamp natural not notnull null
  offset only order outer overlaps placing primary references returning right select similar some
  symmetric table tablesample then trailing true union unique user using variadic verbose when where
  window with
  arguments await break catch class const continue debugger delete enum eval export extends finally
  function implements import instanceof interface let new package private protected return static
  super switch this throw try typeof undefined var void while yield
`;

/** What the template's placeholders stand for. For `reviews`, the thing is `review`. */
export interface Names {
  readonly name: string;
  readonly Name: string;
  readonly thing: string;
  readonly Thing: string;
}

export function namesFor(name: string): Names {
  if (!WELL_FORMED.test(name)) {
    throw unusable(name, 'expected 3 to 24 lower-case letters, such as "reviews"');
  }
  if (`${TAKEN} ${RESERVED}`.split(/\s+/).includes(name)) {
    throw unusable(name, 'it is a reserved word');
  }

  const thing = singularOf(name);
  return { name, Name: capitalised(name), thing, Thing: capitalised(thing) };
}

export function unusable(name: string, reason: string): OperatorError {
  return new OperatorError(`A module cannot be named "${name}": ${reason}.`);
}

function singularOf(word: string): string {
  if (/[^aeiou]ies$/.test(word)) return `${word.slice(0, -'ies'.length)}y`;
  if (/(ss|x|ch|sh)es$/.test(word)) return word.slice(0, -'es'.length);
  return /[^su]s$/.test(word) ? word.slice(0, -'s'.length) : word;
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
