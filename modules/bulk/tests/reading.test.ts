import { describe, expect, it } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { IN_DOLLARS, readCatalog, useFiles } from './files.ts';

const save = useFiles();
const read = (content, options?, store?) => readCatalog(save(content), options, store);
const lines = (...rows) => rows.join('\n');

const pricesIn = ({ products }) =>
  products.flatMap(({ variants }) => variants.map(({ prices }) => prices[0].amount));

describe('a file as people save it', () => {
  const CLEAN = lines(
    'Name,SKU,Price,Quantity',
    'Bär Müsli Größe,007,1299.50,1200',
    'Mug,M-1,4.00,3',
  );

  it.each([
    [
      'from Excel, with a byte-order mark and semicolons',
      '\ufeffName;SKU;Price;Quantity\r\nBär Müsli Größe;007;1299,50;1200\r\nMug;M-1;4;3\r\n',
    ],
    [
      'in UTF-16 with tabs',
      iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
    ],
    ['in UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
    ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    [
      'with a title and empty rows',
      `sep=,\nPrice list, spring\n\n${CLEAN.replaceAll('\n', '\n,,,\n\n')}`,
    ],
    ['with its header in another case', CLEAN.replace(/.*/, ' NAME , sku,"Unit price ", Qty.')],
    ['with old Macintosh line ends', CLEAN.replaceAll('\n', '\r')],
    ['with its header repeated', CLEAN.replace('Mug', 'Name,SKU,Price,Quantity\nMug')],
    [
      'with currency signs, separators and apostrophes',
      lines(
        'Name,SKU,Price,Quantity',
        `Bär Müsli Größe,'007,"$1,299.50","1,200"`,
        "Mug,M-1,4 USD,'3",
      ),
    ],
  ])('reads like the clean one %s', async (_how, content) => {
    const clean = await read(CLEAN);
    expect(clean.products[0]).toMatchObject({
      slug: 'bar-musli-grosse',
      name: 'Bär Müsli Größe',
      variants: [{ sku: '007', prices: [{ amount: '1299.50' }], stock: { quantity: 1200 } }],
    });
    expect(await read(content)).toEqual(clean);
  });

  it('gives back any text, in every dialect', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'aZé€ ,;"\t|\n') })
      .map((inner) => `a${inner}z`);
    const dialect = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      record_delimiter: fc.constantFrom('\n', '\r\n'),
      quoted: fc.boolean(),
    });
    const encoding = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be');

    await fc.assert(
      fc.asyncProperty(
        fc.array(text, { maxLength: 5 }),
        dialect,
        encoding,
        async (texts, how, code) => {
          const rows = texts.map((description, index) => [
            `Item ${index}`,
            '',
            description,
            '1.50',
          ]);
          const csv = stringify([['Name', 'SKU', 'Description', 'Price'], ...rows], {
            ...how,
            quoted_match: /\n/,
          });

          const { products } = await read(iconv.encode(csv, code, { addBOM: true }));
          expect(products.map(({ description }) => description)).toEqual(texts);
        },
      ),
      { seed: 20261221, numRuns: 60 },
    );
  });

  it('may have an inch mark in a cell that is not quoted', async () => {
    const { products } = await read(lines('Name,Price', '12" Ruler,2', '"Pen, red",1'));
    expect(products.map(({ name }) => name)).toEqual(['12" Ruler', 'Pen, red']);
  });
});

describe('what can be read in two ways', () => {
  const THOUSAND = lines('Name;Price', 'Mug;4', 'Sofa;1.250');

  it('stops at a number, and names the row, the column and the option', async () => {
    await expect(read(THOUSAND)).rejects.toThrow(
      'Row 3, column "Price": "1.250" is 1.25 with --decimal point, and 1250 with --decimal comma.',
    );
    expect(pricesIn(await read(THOUSAND, { decimal: 'comma' }))).toEqual(['4.00', '1250.00']);
    expect(pricesIn(await read(THOUSAND, { decimal: 'point' }))).toEqual(['4.00', '1.25']);
  });

  it('is settled by a later row, or by the currency', async () => {
    expect(pricesIn(await read(`${THOUSAND}\nPen;0,99`))).toEqual(['4.00', '1250.00', '0.99']);
    expect(pricesIn(await read(THOUSAND, { currency: 'jpy' }))).toEqual(['4', '1250']);

    const inDinars = { ...IN_DOLLARS, currency: 'KWD', currencies: ['KWD'] };
    expect(pricesIn(await read(THOUSAND, {}, inDinars))).toEqual(['4.000', '1.250']);
  });

  it("stops at another currency's sign", async () => {
    const euros = lines('Name;Price', 'Mug;4,50 €');
    await expect(read(euros)).rejects.toThrow(/Row 2, column "Price": .* not in USD.*--currency/);

    const { products } = await read(euros, { currency: 'EUR' });
    expect(products[0].variants[0].prices).toEqual([{ amount: '4.50', currency: 'EUR' }]);
  });

  it.each([
    ['windows-1251', 'Кружка'],
    ['windows-1250', 'Żółty kubek'],
    ['gbk', '陶瓷杯子'],
  ])('stops at text in %s until the encoding is named', async (encoding, name) => {
    const bytes = iconv.encode(lines('Name,Price', `${name},4`), encoding);
    await expect(read(bytes)).rejects.toThrow(/^Line 2 .*--encoding/);
    expect((await read(bytes, { encoding })).products).toMatchObject([{ name }]);
  });

  it('stops at UTF-8 with a stray byte in it', async () => {
    const bytes = Buffer.concat([
      Buffer.from('Name,Price\nCrème'),
      Buffer.from([0x92]),
      Buffer.from(',4'),
    ]);
    await expect(read(bytes)).rejects.toThrow(/^Line 2 .*--encoding/);
  });

  it('stops at two columns with one heading', async () => {
    await expect(read('Name,Price,price\nMug,1,2')).rejects.toThrow(
      'columns 2 and 3 are both "Price"',
    );
  });
});

describe('a file that cannot be read', () => {
  it.each(
    [
      ['Name,Price\nMug,1\n"Pen,2\nCup,3\n', /^Row 3: a quotation mark opens a cell/],
      ['Name,Price\n"Pen,2\n"Cup",3\n', /^Row 2: a quoted cell goes on/],
      [`Name,Price\n${'x'.repeat(1_100_000)},1`, /^Row 2: it is longer than the limit of 1 MB/],
      ['Who,What\na,b', /no header .* found "Who", "What"/],
      ['', /is empty/],
      ['PK\x03\x04', /Save the sheet as CSV/],
    ].map(([content, message]) => [message, content]),
  )('says %s', async (message, content) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe('a bad row', () => {
  it.each([
    ['Mug,L,free,1', /^Row 4, column "Price": expected a price in USD .* found "free"/],
    ['Mug,L,-1,1', /^Row 4, column "Price": .* not below zero/],
    ['Mug,L,0.999,1', /^Row 4, column "Price": .* at most 2 decimals/],
    ['Mug,L,,1', /^Row 4, column "Price": .* the cell is empty/],
    ['Mug,L,2,1.5', /^Row 4, column "Quantity": expected a whole number/],
    ['Mug,,2,1', /^Row 4, column "Size": expected a value for the option Size/],
    ['Mug,L,2,50,1', /^Row 4: it has 5 cells, but the header has 4/],
    ['Mug,L\0,2,1', /^Row 4, column "Size": it holds a NUL/],
  ])('such as %j takes its whole product with it, and no other', async (row, message) => {
    const { products, problems } = await read(
      lines('Name,Size,Price,Quantity', 'Mug,S,1,1', 'Pen,,1,1', row),
    );
    expect(products.map(({ name }) => name)).toEqual(['Pen']);
    expect(problems).toEqual([expect.stringMatching(message)]);
  });
});

describe('a plain sheet', () => {
  it("is not taken for another system's by a heading or two, and can list images in a cell", async () => {
    const images = 'https://example.com/w_1,h_2.jpg,https://example.com/b.jpg';
    const { products } = await read(
      lines('Name,Type,Regular price,Qty,Images', `Mug,Kitchen,4,2,"${images}"`),
    );

    expect(products).toMatchObject([
      {
        images: [{ url: 'https://example.com/w_1,h_2.jpg' }, { url: 'https://example.com/b.jpg' }],
        variants: [{ stock: { quantity: 2 } }],
      },
    ]);
  });

  it('makes rows with one name the variants of one product', async () => {
    const { products } = await read(lines('Name,SKU,Price', 'Mug,A,1', 'Pen,P,1', 'mug,B,2'));
    expect(products[1]).toMatchObject({ slug: 'mug', variants: [{ name: 'A' }, { name: 'B' }] });
  });

  it('keeps apart two names that give one slug, and leaves out a row of totals', async () => {
    const { products, problems } = await read(
      lines('Name,SKU,Price', 'C Book,A,1', 'C++ Book,B,2', 'Total,,3'),
    );
    expect(products.map(({ slug }) => slug)).toEqual(['c-book', 'c-book-b']);
    expect(problems).toEqual(['Row 4: a row of totals is no product.']);
  });
});

describe("Shopify's export", () => {
  const ROWS = [
    'tee,Tee,<p>Soft</p>,"cotton, sale",true,active,Size,S,T-S,150,shopify,-2,deny,20.00,true,https://example.com/b.jpg,2',
    'card,Card,,,true,draft,Title,Default Title,,0,,0,deny,5.00,false,,',
    'tee,,,,,,,M,T-M,160,shopify,7,continue,22.00,true,,',
    'tee,,,,,,,,,,,,,,,https://example.com/a.jpg,1',
  ];

  it.each([
    'Handle,Title,Body (HTML),Tags,Published,Status,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Taxable,Image Src,Image Position',
    'URL handle,Title,Description,Tags,Published on online store,Status,Option1 name,Option1 value,SKU,Weight value (grams),Inventory tracker,Inventory quantity,Continue selling when out of stock,Price,Charge tax,Product image URL,Image position',
  ])('is read under its old and its current headings (%#)', async (header) => {
    const { products } = await read(lines(header, ...ROWS));

    expect(products).toMatchObject([
      {
        slug: 'card',
        status: 'DRAFT',
        optionNames: [],
        variants: [{ taxClass: 'exempt', stock: { tracked: false } }],
      },
      {
        slug: 'tee',
        status: 'PUBLISHED',
        description: '<p>Soft</p>',
        tags: ['cotton', 'sale'],
        images: [{ url: 'https://example.com/a.jpg' }, { url: 'https://example.com/b.jpg' }],
        optionNames: ['Size'],
        variants: [
          {
            sku: 'T-S',
            optionValues: ['S'],
            weightGrams: 150,
            stock: { tracked: true, quantity: 0 },
          },
          {
            optionValues: ['M'],
            prices: [{ amount: '22.00' }],
            stock: { tracked: false, quantity: 7 },
          },
        ],
      },
    ]);
  });
});

describe("WooCommerce's export", () => {
  const HEADER =
    'ID,Type,SKU,Name,Published,In stock?,Stock,Weight (kg),Sale price,Date sale price ends,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s)';

  it('finds variations before and after their parent, by id or SKU, and shares out its stock', async () => {
    const { products } = await read(
      lines(
        HEADER,
        '2,variation,,Cap - Red,1,1,parent,,8,,10,,id:1,Color,Red',
        '1,variable,CAP,Cap,1,1,5,0.2,,,,Wear > Hats,,Color,"Red, Blue"',
        '3,variation,,Cap - Blue,1,1,,0.3,8,2020-01-01,10,,CAP,Color,Blue',
      ),
    );

    expect(products).toMatchObject([
      {
        slug: 'cap',
        collections: [{ slug: 'wear' }, { slug: 'hats' }],
        optionNames: ['Color'],
        variants: [
          {
            optionValues: ['Red'],
            prices: [{ amount: '8.00' }],
            weightGrams: 200,
            stock: { quantity: 3 },
          },
          {
            optionValues: ['Blue'],
            prices: [{ amount: '10.00' }],
            weightGrams: 300,
            stock: { quantity: 2 },
          },
        ],
      },
    ]);
  });

  it('lists what it cannot sell', async () => {
    const { products, problems } = await read(
      lines(
        HEADER,
        '1,grouped,,Set,1,1,,,,,,,,,',
        '2,variation,,Lost,1,1,,,,,10,,GONE,Color,Red',
        '3,"simple, virtual",,Song,-1,0,,,,,1,,,,',
      ),
    );

    expect(products).toMatchObject([
      { variants: [{ key: '2' }] },
      { status: 'DRAFT', variants: [{ stock: { tracked: true, quantity: 0 } }] },
    ]);
    expect(products[0].incomplete.message).toMatch(/^Row 3, column "Parent": .*"GONE"/);
    expect(problems).toEqual([expect.stringMatching(/^Row 2, .*"grouped" is not supported/)]);
  });
});

describe("Vendure's export", () => {
  const FILE = lines(
    'name ,slug ,assets  ,facets                     ,optionGroups ,optionValues ,sku ,price ,stockOnHand',
    'Desk ,desk ,desk.jpg,category:Office|brand:Acme ,"size|wood"  ,"S|oak"      ,D   ,99.00 ,4',
    '     ,     ,        ,                           ,             ,"L|oak"      ,D   ,120.00,2',
  );

  it('takes a row with no name for another variant', async () => {
    expect((await read(FILE)).products).toMatchObject([
      {
        vendor: 'Acme',
        collections: [{ name: 'Office' }],
        optionNames: ['size', 'wood'],
        variants: [{ optionValues: ['S', 'oak'] }, { optionValues: ['L', 'oak'] }],
      },
    ]);
  });

  it('has images only once it is told where the files are', async () => {
    expect((await read(FILE)).notes).toEqual([expect.stringContaining('--image-base')]);

    const { products } = await read(FILE, { imageBase: 'https://example.com/assets' });
    expect(products[0].images).toEqual([{ url: 'https://example.com/assets/desk.jpg', alt: null }]);
  });
});
