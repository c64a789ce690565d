import { LRUCache } from 'lru-cache';
import { fold as withoutAccents } from '../words.ts';

/** Stored rates and zones are read for every quote, so the same few names come again and again. */
const folded = new LRUCache<string, string>({ max: 5000, memoMethod: fold });

/**
 * What is left of a name without its case, accents, spaces and punctuation. A slash stays, so that
 * "n/a" is neither Namibia nor Naples.
 */
export function foldName(name: string): string {
  return folded.memo(name);
}

function fold(name: string): string {
  return withoutAccents(name)
    .replaceAll('ħ', 'h')
    .replaceAll('&', ' and ')
    .replace(/^the\s+/, '')
    .replace(/\bst\b[.\s-]+(?=\p{L})/gu, 'saint')
    .replace(/[\s.,()'`‘’ʻʼ\p{Dash}\p{Format}]/gu, '');
}

/** Finds things by what people call them. A name that several of them share finds them all. */
export class NameIndex<Thing> {
  readonly #byCode = new Map<string, Thing>();
  readonly #byName = new Map<string, Set<Thing>>();

  /** A code means its thing, even if it spells the name of another. */
  addCode(code: string, thing: Thing): void {
    this.#byCode.set(fold(code), thing);
  }

  addNames(names: readonly string[], thing: Thing): void {
    for (const key of [...new Set(names.flatMap(spellingsOf))].map(fold)) {
      this.#byName.set(key, (this.#byName.get(key) ?? new Set<Thing>()).add(thing));
    }
  }

  /** A name can have its code after it, as in "United Kingdom (UK)". */
  find(text: string): Thing[] {
    const found = this.#findWhole(text);
    const [, name, code] = /^([^(]+)\(([^)]+)\)$/.exec(text) ?? [];
    if (found.length > 0 || !name || !code) return found;

    return this.#findWhole(name).filter((thing) => this.#findWhole(code).includes(thing));
  }

  #findWhole(text: string): Thing[] {
    const key = foldName(text);
    const coded = this.#byCode.get(key);
    return coded === undefined ? [...(this.#byName.get(key) ?? [])] : [coded];
  }
}

/** "Korea, Republic of" is also "Korea" and "Republic of Korea", "Zürich" "Zuerich", and 東京都 東京. */
function spellingsOf(name: string): string[] {
  const spellings = [
    name,
    name.replace(/[äöü]/gi, (vowel) => `${vowel}e`),
    name.replace(/(?<=..)[都府県省市]$/, ''),
  ];

  const [, head, tail] = /^(.+?)(?:, | \()(.+)$/.exec(name) ?? [];
  return head && tail ? [...spellings, head, `${tail} ${head}`] : spellings;
}
