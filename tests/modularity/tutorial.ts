import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Makes the changes in a page's `diff` blocks, as its reader would. A block begins with its file.
 * `@@` parts its changes, and one that only adds lines puts them at the end of the file.
 */
export function followTutorial(root, page) {
  const text = readFileSync(join(root, page), 'utf8');

  for (const [, pattern, diff] of text.matchAll(/^```diff\n\+\+\+ (.+?)\n(.*?)^```$/gms)) {
    const file = join(root, globSync(pattern, { cwd: root })[0] ?? pattern);
    const source = existsSync(file) ? readFileSync(file, 'utf8') : '';
    writeFileSync(file, diff.split('@@\n').reduce(applyChange, source));
  }
}

function applyChange(source, change) {
  const before = change.replace(/^(\+.*\n|[ -])/gm, '');
  const after = change.replace(/^(-.*\n|[ +])/gm, '');
  if (before === '') return source + after;

  const parts = source.split(before);
  if (parts.length !== 2) throw new Error(`Expected to find this once:\n${before}`);
  return parts.join(after);
}
