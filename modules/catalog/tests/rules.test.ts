import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { customFieldsOf } from 'seamline';
import { onOffer } from '../domain/product-aggregate.ts';
import { safeDescription } from '../domain/description.ts';
import { importedDetails } from '../domain/import-details.ts';
import { mergeImport } from '../domain/merge-import.ts';
import { parseSearch } from '../domain/search-query.ts';
import { spellingsOf, termsOf } from '../domain/search-terms.ts';
import { folded, wordsIn } from '../domain/spelling.ts';

fc.configureGlobal({ seed: 20261221, numRuns: 300 });

describe('a description', () => {
  const pieces = [
    '<p>',
    '</p>',
    '<b',
    '>',
    '<',
    '&',
    '&amp;',
    '&nbsp;',
    '"',
    ' ',
    '\r\n',
    'text',
    '<!--',
    '-->',
    '<script>',
    '</script>',
    '<style>',
    '<svg onload=x>',
    '<img src=x onerror=x>',
    '<a href="javascript:x">',
    '<iframe>',
    '<li>',
    '</a>',
  ];
  const html = fc
    .array(fc.constantFrom(...pieces), { size: 'medium', maxLength: 20 })
    .map((all) => all.join(''));

  it('keeps nothing that can run', async () => {
    await fc.assert(
      fc.property(html, (given) => {
        expect(safeDescription(given)).not.toMatch(
          /<(script|style|svg|iframe)|<\w[^<>]*( on\w+=|javascript:)/,
        );
      }),
    );
  });

  it('stays the same when it is sanitised again', async () => {
    await fc.assert(
      fc.property(html.map(safeDescription), (safe) => {
        expect(safeDescription(safe)).toBe(safe);
      }),
    );
  });
});

describe('search', () => {
  it('takes words without case, accents or punctuation', () => {
    const words = wordsIn("Größe ŁÓDŹ Men's café-crème 陶瓷");
    expect(words.map(({ text }) => folded(text))).toEqual([
      'grosse',
      'lodz',
      'mens',
      'cafe',
      'creme',
      '陶',
      '瓷',
    ]);
  });

  /** What PostgreSQL makes of the patterns, without the guesses. */
  function finds(typed, name) {
    const product = { name, vendor: null, tags: [], optionNames: [], description: null };
    const terms = [...termsOf({ product, variants: [] }).keys()];
    const has = ({ term, isPrefix }) =>
      terms.some((each) => (isPrefix ? each.startsWith(term) : each === term));

    return parseSearch(typed)?.words.every(
      ({ words, joins, parts, pieces }) =>
        [...words, ...joins, ...parts].some(has) || (pieces.length > 0 && pieces.every(has)),
    );
  }

  const lettersOf = (letters, minLength, maxLength = 8) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength });

  it('finds any text by itself, however it is composed', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: 'grapheme', size: 'medium' }), (text) => {
        expect(finds(text.normalize('NFD'), text)).not.toBe(false);
      }),
    );
  });

  it('finds any part of a compound', async () => {
    const letters = 'abenstäöüßøд';
    const parts = [lettersOf(letters, 3), lettersOf(letters, 4, 16), lettersOf(letters, 0)];
    await fc.assert(
      fc.property(...parts, (head, part, tail) => {
        expect(finds(part, head + part + tail)).toBe(true);
      }),
    );
  });

  it('finds any stretch of a script without spaces', async () => {
    const scripts = ['陶瓷杯𠀀', 'かカっプ', 'กาแฟ', '운동화컵', 'ຈອກເຟ', 'ពងកហ'];
    const parts = fc
      .constantFrom(...scripts)
      .chain((all) => fc.tuple(lettersOf(all, 0), lettersOf(all, 1), lettersOf(all, 0)));
    await fc.assert(
      fc.property(parts, ([head, part, tail]) => {
        expect(finds(part, head + part + tail)).toBe(true);
      }),
    );
  });

  it('finds an Arabic word with any article and any vowel marks, either way round', async () => {
    const written = fc.tuple(
      fc.constantFrom('', 'ال', 'وال', 'بال', 'لل', 'فال'),
      fc.constantFrom('', '\u064e', '\u0650\u0651', '\u0640'),
    );
    await fc.assert(
      fc.property(lettersOf('بتقهوكم', 3), fc.tuple(written, written), (stem, ways) => {
        const [typed, name] = ways.map(([article, mark]) => [...(article + stem)].join(mark));
        expect(finds(typed, name)).toBe(true);
      }),
    );
  });

  it('links a word with any single typo of it', async () => {
    await fc.assert(
      fc.property(fc.stringMatching(/^[a-z]{4,12}$/), fc.nat(), (word, place) => {
        const at = place % (word.length - 1);
        const typos = [[], ['x', word[at]], ['x']].map((put) => [...word].toSpliced(at, 1, ...put));
        typos.push([...word].toSpliced(at, 2, word[at + 1], word[at]));

        for (const typo of typos) {
          expect(
            new Set(spellingsOf(typo.join(''))).isDisjointFrom(new Set(spellingsOf(word))),
          ).toBe(false);
        }
      }),
    );
  });
});

it('offers every variant of an import, and is not changed by the same import again', async () => {
  const editor = {
    actor: { kind: 'system' },
    store: { currency: 'USD', currencies: ['USD'] },
    services: { customFields: customFieldsOf({}, { Product: {}, Variant: {} }) },
  };
  const file = fc
    .tuple(
      fc.shuffledSubarray(['Size', 'Colour']),
      fc.shuffledSubarray(['a', 'b', 'c'], { minLength: 1 }),
      fc.constantFrom(null, 'SKU'),
    )
    .map(([optionNames, labels, sku]) =>
      importedDetails.parse({
        slug: 'tee',
        name: 'Tee',
        optionNames,
        variants: labels.map((label) => ({
          name: label,
          sku,
          optionValues: optionNames.map((option) => option + label),
          prices: [{ amount: '1', currency: 'USD' }],
        })),
      }),
    );

  await fc.assert(
    fc.property(fc.array(file, { minLength: 1, maxLength: 5 }), (files) => {
      let stored;
      for (const details of files) {
        const { aggregate, listed } = mergeImport(stored, details, editor);
        stored = { aggregate, collectionSlugs: [], sources: [], variantSources: new Map() };
        expect(onOffer(aggregate)).toEqual(expect.arrayContaining(listed));
        expect(new Set(listed).size).toBe(details.variants.length);
        expect(mergeImport(stored, details, editor).aggregate).toEqual(aggregate);
      }
    }),
  );
});
