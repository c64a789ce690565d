/** A spreadsheet takes a cell that starts with one of these for a formula, or hides the apostrophe. */
const NEEDS_GUARD = /^[=+\-@＝＋－＠\t\r']/;

/** An apostrophe that belongs to the text: '90s, 'Tis, or one of a pair. */
const OWN_APOSTROPHE = /^'(\d0s\b|\d\d \p{Lu}|[Tt](is|was)\b|\p{L}[^']*'(\s|$))/u;

/** Makes a cell plain text to a spreadsheet. `textOf` undoes it. */
export function guardCell(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

/** What a cell says, without the marks that keep a spreadsheet from taking it for something else. */
export function textOf(cell: string): string {
  const text = cell.replace(/\r\n?/g, '\n').trim();
  if (text.startsWith("'")) return OWN_APOSTROPHE.test(text) ? text : text.slice(1).trim();
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Items between separators. A backslash makes the separator, or a backslash, part of an item. */
export function splitList(text: string, separator: ',' | '|' = ','): string[] {
  const item = separator === ',' ? /(?:\\[\\,]|[^,])+/g : /(?:\\[\\|]|[^|])+/g;
  const items = (text.match(item) ?? []).map((each) => each.replace(/\\([\\,|])/g, '$1').trim());
  return items.filter((each) => each !== '');
}

export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, '\\$&')).join(', ');
}
