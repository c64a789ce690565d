import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { currenciesOf } from '../reading/cells/currency-signs.ts';
import { hasCome } from '../reading/cells/dates.ts';
import { idIn, readNumber, valueOf } from '../reading/cells/numbers.ts';
import { collectionsCell, collectionsIn } from '../reading/cells/slugs.ts';
import { guardCell, joinList, splitList, textOf } from '../reading/cells/text.ts';

fc.configureGlobal({ seed: 20261221, numRuns: 500 });

const awkward = fc
  .string({ unit: fc.constantFrom(...`=+-@'",|\\[] a9é`), minLength: 1, maxLength: 12 })
  .map((text) => text.trim())
  .filter(Boolean);

describe('a number', () => {
  it('reads the same as any country writes it', async () => {
    const locales = ['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'nl-NL', 'pt-BR', 'sv-SE'];
    const styles = [
      {},
      { style: 'currency', currency: 'EUR' },
      { style: 'currency', currency: 'USD' },
    ];
    const formats = locales.flatMap((locale) =>
      styles.map((style) => new Intl.NumberFormat(locale, { ...style, minimumFractionDigits: 2 })),
    );

    await fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...formats), (cents, format) => {
        const written = readNumber(format.format(cents / 100));
        expect(valueOf(written, undefined)).toBe((cents / 100).toFixed(2));
      }),
    );
  });

  it('is a plain decimal or nothing, whatever the cell holds', async () => {
    const cells = fc.string({ unit: fc.constantFrom(...`0123456789.,' -$e()`) });
    await fc.assert(
      fc.property(cells, (cell) => {
        const readings = Object.values(readNumber(cell)?.readings ?? {}).filter(Boolean);
        expect(readings.filter((reading) => !/^-?\d+(\.\d+)?$/.test(reading))).toEqual([]);
      }),
    );
  });

  it.each([
    ['.5', '0.5'],
    ['12,-', '12'],
    ["'19.99", '19.99'],
    ['19.989999999999998', '19.990'],
    ['4.299E+01', '42.990'],
    ['(3)', '-3'],
    ['3-', '-3'],
    ['１２', '12'],
  ])('reads %s as %s', (cell, value) => {
    expect(valueOf(readNumber(cell), undefined)).toBe(value);
  });

  it.each(['', 'free', '1.2.3', '10-20', '1,23,4', '2027-03-01', '3 4'])(
    'is not in "%s"',
    (cell) => {
      expect(readNumber(cell)).toBeUndefined();
    },
  );

  it('is not guessed where a separator could be either kind', () => {
    const written = readNumber('1,250');
    expect([undefined, '.', ','].map((mark) => valueOf(written, mark))).toEqual([
      undefined,
      '1250',
      '1.250',
    ]);
  });
});

it('reads an id the same in any form that a spreadsheet gives it', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 99_999_999 }), (id) => {
      const grouped = ['en', 'de', 'fr'].map((locale) => id.toLocaleString(locale));
      const forms = [`${id}.0`, `${id},00`, `00${id}`, id.toExponential(), ...grouped];
      expect(new Set(forms.map(idIn))).toEqual(new Set([String(id)]));
    }),
  );
  expect(['A-12', '12a', '1.5'].map(idIn)).toEqual(['A-12', '12a', '1.5']);
});

describe('a day', () => {
  const now = new Date('2027-06-15');

  it.each([
    '2027-06-15',
    '4/3/27',
    '14.06.2027',
    '4 Mar 2027',
    '4. März 2026',
    '46450',
    '1800000000',
  ])('has come if it is %s', (text) => expect(hasCome(text, now)).toBe(true));

  it.each(['2027-06-16', '3/7/27', 'Jul 4, 2027', '4. März 2027', '46600', 'soon'])(
    'may not have come if it is %s',
    (text) => expect(hasCome(text, now)).toBe(false),
  );
});

it('knows which currencies a sign can stand for', () => {
  expect([...currenciesOf('€')]).toEqual(['EUR']);
  expect([...currenciesOf('US$')]).toEqual(['USD']);
  expect([...currenciesOf('$ CAD')]).toEqual(['CAD']);
  expect([...currenciesOf('kr.')]).toContain('DKK');
  expect([...currenciesOf('about')]).toEqual([]);
});

describe('text', () => {
  it('starts no formula once guarded, and reads back as it was', async () => {
    await fc.assert(
      fc.property(awkward, (text) => {
        expect(guardCell(text)).not.toMatch(/^[=+\-@]/);
        expect(textOf(guardCell(text))).toBe(text);
      }),
    );
  });

  it("loses a spreadsheet's apostrophe, and keeps its own", () => {
    expect(["'00123", "'Mug", '="007"'].map(textOf)).toEqual(['00123', 'Mug', '007']);

    const own = ["'90s Jacket", "'Tis the Season", "'Classic' Mug"];
    expect(own.map(textOf)).toEqual(own);
  });

  it('survives as an item of a list', async () => {
    await fc.assert(
      fc.property(fc.array(awkward), (items) => {
        expect(splitList(joinList(items))).toEqual(items);
      }),
    );
  });

  it('survives as the name of a collection, with its slug', async () => {
    const collection = fc.record({ name: awkward, slug: fc.constantFrom('a', 'a9', 'sale') });
    await fc.assert(
      fc.property(fc.array(collection), (collections) => {
        expect(collectionsIn(splitList(collectionsCell(collections)))).toEqual(collections);
      }),
    );
  });
});
