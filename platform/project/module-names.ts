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

/** Why a module cannot have this name, if it cannot. */
export function problemWithModuleName(name: string): string | undefined {
  if (!WELL_FORMED.test(name)) return 'expected 3 to 24 lower-case letters, such as "reviews"';
  return `${TAKEN} ${RESERVED}`.split(/\s+/).includes(name) ? 'it is a reserved word' : undefined;
}
