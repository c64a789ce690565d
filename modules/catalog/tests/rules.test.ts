import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { onOffer } from '../domain/assortment.ts';
import { safeDescription } from '../domain/description.ts';
import { importedDetails, mergeImport } from '../domain/merge-import.ts';
import { searchWordsOf, spellingsOf } from '../domain/search-terms.ts';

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
    expect(searchWordsOf("Größe ŁÓDŹ Men's café-crème 陶瓷")).toEqual([
      'grosse',
      'lodz',
      'mens',
      'cafe',
      'creme',
      '陶',
      '瓷',
    ]);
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
  const store = { currency: 'USD', currencies: ['USD'] };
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
        const { assortment, listed } = mergeImport(stored, details, store);
        expect(onOffer(assortment)).toEqual(expect.arrayContaining(listed));
        expect(new Set(listed).size).toBe(details.variants.length);
        expect(mergeImport(assortment, details, store).assortment).toEqual(assortment);
        stored = assortment;
      }
    }),
  );
});
