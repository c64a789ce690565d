import { OperatorError } from '#platform/kernel/errors.ts';
import { problemWithModuleName } from '#platform/project/module-names.ts';

/** What the template's placeholders stand for. For `reviews`, the thing is `review`. */
export interface Names {
  readonly name: string;
  readonly Name: string;
  readonly thing: string;
  readonly Thing: string;
}

export function namesFor(name: string): Names {
  const problem = problemWithModuleName(name);
  if (problem) throw unusable(name, problem);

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
