import { describe, expect, it } from '@jest/globals';
import { readCatalog, useFiles } from './files.ts';

const save = useFiles();
const read = (rows, options?) => readCatalog(save(rows.join('\n')), options);
const pricesIn = ({ products }) => products.map(({ variants }) => variants[0].prices[0].amount);

/** The options in a message, as a shell would pass them on. */
function optionsIn(message, name) {
  const words = message.matchAll(new RegExp(`--${name} (?:"([^"]*)"|'([^']*)')`, 'g'));
  return [...new Set([...words].map(([, double, single]) => double ?? single))];
}

describe('a column that is not read', () => {
  it.each([
    ...['Sale price', 'special_price', 'Discount %', 'Discount value', 'Price incl. VAT'],
    ...['Unit price', 'Net price $', 'Verkaufspreis', 'Currency code'],
    ...['Stock level', 'Number in stock', 'Qty available', 'Sold out', 'Lagerbestand'],
    ...['Visible', 'isEnabled', 'Hidden', 'Discontinued', 'Availability', 'Online?', 'Actif'],
  ])(
    'stops the import if it is called %s, until the option in the message is given',
    async (name) => {
      const file = [`Name,Price,${name}`, 'Mug,4,', 'Pen,5,1'];
      const { message } = await read(file).catch((error) => error);

      expect(message).toMatch(/\("1" in row 3\) may decide .*--map/);
      expect(pricesIn(await read(file, { ignore: optionsIn(message, 'ignore') }))).toEqual([
        '4.00',
        '5.00',
      ]);
    },
  );

  it.each([
    ...['Barcode', 'Cost price', 'Wholesale price', 'Compare-at price', 'MSRP', 'Total price'],
    ...['Low stock alert', 'Reorder quantity', 'Stock value', 'Stock location', 'Qty per box'],
    ...['Notes', 'Supplier', 'Price last updated', 'Condition', 'ID', 'Unit'],
  ])('is passed over if it is called %s', async (name) => {
    expect(pricesIn(await read([`Name,Price,${name}`, 'Mug,4,1']))).toEqual(['4.00']);
  });

  it.each([
    ...['Publisher=Penguin', 'Year published=1999', 'Active ingredient=Zinc', 'State=Oregon'],
    ...['Available sizes=S, M', 'Private label=Acme', 'Units=each', 'Stock photo=a.jpg'],
    ...['Inventory account=Inventory Asset', 'Lagerort=Regal 3', 'Sold=12', 'Price band=Budget'],
  ])('is passed over for what it holds: %s', async (column) => {
    const [name, cell] = column.split('=');
    expect(pricesIn(await read([`Name,Price,${name}`, `Mug,4,"${cell}"`]))).toEqual(['4.00']);
  });

  it.each([
    ...['Available for purchase=no', 'Discontinued by supplier=yes', 'Wholesale only (hidden)=yes'],
    ...['Sale price (min 10% off)=8', 'Oculto=sí', 'Inaktiv=ja', 'Ausgeblendet=1', 'Masqué=oui'],
    ...['Inactief=ja', 'Deactivated=true', 'Sold=x', 'Special offer=3', 'Clearance=yes'],
    ...['% off=10', 'State=draft', 'Units=2000', 'Availability=Out of stock'],
    ...['Available from=2999-01-01', 'Stock status=outofstock'],
    ...['Zichtbaar=nee', 'Aktywny=0', 'Gesperrt=ja', 'Im Shop=nein', 'Web?=no', 'Exclude=x'],
    ...['Disc %=10', 'Sale EUR=3', 'Now=3', 'Скидка=10', 'Цена=3', 'Остаток=3', 'Reapris=3'],
  ])('stops the import for what it holds, below free text too: %s', async (column) => {
    const [name, cell] = column.split('=');
    await expect(read([`Name,Price,${name}`, 'Mug,4,ask Ann', `Pen,5,${cell}`])).rejects.toThrow(
      `"${name}" ("${cell}" in row 3) may decide`,
    );
  });

  it('stops the import for any flag or figure, where the language is not known', async () => {
    const file = ['Tuote;Hinta;Näkyy;Viivakoodi;Kuvaus', 'Muki;4;0;6412345678901;Sininen'];
    const map = ['Tuote=Name', 'Hinta=Price'];
    const { message } = await read(file, { map }).catch((error) => error);

    expect(optionsIn(message, 'ignore')).toEqual(['Näkyy']);
    await expect(read(['Name,Price,Статус', 'Mug,4,скрыт'])).rejects.toThrow('"Статус"');
  });

  it('decides nothing if it is empty, or a discount of zero', async () => {
    const file = ['Name,Price,Visible,Discount', 'Mug,4,,0', 'Pen,5,,0.00'];
    expect(pricesIn(await read(file))).toEqual(['4.00', '5.00']);
    await expect(read([...file, 'Cup,6,,10'])).rejects.toThrow('"Discount" ("10" in row 4)');
  });

  it("stops a known system's export too, but not for that system's own", async () => {
    const woo = 'ID,Type,Name,Regular price,Low stock amount,Attribute 1 visible,Meta: _price';
    expect(pricesIn(await read([woo, '1,simple,Mug,4,2,1,4']))).toEqual(['4.00']);
    await expect(read([`${woo},Member price`, '1,simple,Mug,4,2,1,4,3'])).rejects.toThrow(
      '--ignore "Member price"',
    );

    const shopify = 'Handle,Title,Variant Price,Price / International,Unit price total measure';
    expect(pricesIn(await read([shopify, 'mug,Mug,4,5,100']))).toEqual(['4.00']);
  });

  it('is read by the mapping that the message gives', async () => {
    const file = [
      'Name,Price,Sale price,Stock level,Visible,Hidden',
      'Mug,4,3,7,yes,no',
      'Pen,5,,0,hidden,no',
      'Cup,6,0,1,yes,yes',
    ];
    const { message } = await read(file).catch((error) => error);
    const mapped = await read(file, { map: optionsIn(message, 'map') });

    expect(pricesIn(mapped)).toEqual(['3.00', '5.00', '6.00']);
    expect(mapped.products).toMatchObject([
      { status: 'PUBLISHED', variants: [{ stock: { quantity: 7 } }] },
      { status: 'DRAFT' },
      { status: 'DRAFT' },
    ]);
  });
});

describe('--map and --ignore', () => {
  it('make a header of headings in any language', async () => {
    const file = ['Preisliste', 'Artikel;Größe;Preis', 'Tasse;S;4,50'];
    await expect(read(file)).rejects.toThrow(/found "Artikel", "Größe", "Preis".*--map/);

    const { products } = await read(file, { map: ['artikel=Name', 'Größe=Size', 'Preis=Price'] });
    expect(products).toMatchObject([
      { name: 'Tasse', optionNames: ['Größe'], variants: [{ prices: [{ amount: '4.50' }] }] },
    ]);
  });

  it('choose between two columns for one field', async () => {
    const file = ['Name,Price,Retail price', 'Mug,4,5'];
    expect(pricesIn(await read(file, { map: ['Retail price=Price'] }))).toEqual(['5.00']);
    expect(pricesIn(await read(file, { ignore: ['Price'] }))).toEqual(['5.00']);

    const twins = ['Name,Price,Price', 'Mug,4,5'];
    expect(pricesIn(await read(twins, { ignore: ['column 2'] }))).toEqual(['5.00']);
  });

  it.each([
    [{ map: ['Price'] }, 'Bad option --map: expected a column and the heading'],
    [{ map: ['Cost=Price'] }, 'Bad option --map: the file has no column "Cost"'],
    [{ map: ['Extra=Colour code'] }, '"Colour code" is no heading that is read from a plain sheet'],
    [{ map: ['Extra=Price', 'Price=Price'] }, 'or another column is mapped to it'],
    [{ ignore: ['Stok'] }, 'Bad option --ignore: the file has no column "Stok"'],
    [{ ignore: ['Price'] }, 'has no column "Price" that is read'],
    [{ source: '' }, 'Bad option --source'],
  ])('refuse %j', async (options, message) => {
    await expect(read(['Name,Price,Extra', 'Mug,4,x'], options)).rejects.toThrow(message);
  });

  it('do not take the first product for a header', async () => {
    const map = ['column 1=Name', 'column 2=Price'];
    await expect(read(['Mug,4', 'Pen,5'], { map })).rejects.toThrow('Row 1 holds a price');
  });
});

describe("another system's export", () => {
  it.each([
    ['BigCommerce', 'Item Type,Product ID,Product Name,Product Code/SKU,Price'],
    ['BigCommerce', 'Item,ID,Name,Type,SKU,Options,Inventory Tracking,Current Stock,Price'],
    ['Wix', 'handleId,fieldType,name,price,surcharge'],
    ['Squarespace', 'Product ID [Non Editable],Product URL,Title,SKU,Price'],
    ['Etsy', 'TITLE,DESCRIPTION,PRICE,CURRENCY_CODE,QUANTITY,TAGS,MATERIALS'],
    ['Medusa', 'Product Id,Product Handle,Product Title,Product Status,Price USD'],
    ['Saleor', 'id,name,variant sku,default-channel (channel price amount)'],
    ['Google Merchant', 'id\ttitle\tlink\tavailability\tprice'],
    ['Magento 1', 'sku,_store,_attribute_set,_type,name,price'],
    ['PrestaShop', 'Product ID*;Attribute (Name:Type:Position)*;Impact on price'],
  ])('is refused as that of %s', async (system, header) => {
    await expect(read(['Export', header])).rejects.toThrow(
      new RegExp(`^The file is .*${system}.* cannot be imported`),
    );
  });

  it('is read as a plain sheet on request, and still stops at what may decide', async () => {
    const file = ['handleId,fieldType,name,price,visible', 'a,Product,Mug,4,false'];
    await expect(read(file, { format: 'sheet' })).rejects.toThrow('--map "visible=Published"');

    const { products } = await read(file, { format: 'sheet', map: ['visible=Published'] });
    expect(products).toMatchObject([{ name: 'Mug', status: 'DRAFT' }]);
  });
});

it.each([`${'catalog'.repeat(60)}!`, 'no '.repeat(200_000)])(
  "refuses a long cell that is no visibility of Magento's (%#)",
  async (cell) => {
    const { problems } = await read([
      'sku,name,product_online,visibility,price',
      `A,Mug,1,${cell},4`,
    ]);
    expect(problems).toEqual([expect.stringContaining('column "visibility"')]);
  },
);

describe('a plain sheet', () => {
  it("is not WooCommerce's because of a column called Type", async () => {
    const file = ['ID,Name,Type,Regular price,Published', '1,Mug,Kitchen,4,no'];
    expect((await read(file)).products).toMatchObject([{ name: 'Mug', status: 'DRAFT' }]);
  });

  it("is not WooCommerce's because one product is virtual", async () => {
    const file = ['Name,SKU,Type,Regular price,Stock', 'Song,S,Virtual,4,1', 'Mug,M,Physical,5,2'];
    expect(pricesIn(await read(file))).toEqual(['4.00', '5.00']);
  });

  it.each(['Name,Price,Active', 'Name,Price,Published', 'Name,Price tax excluded,Active (0/1)'])(
    'makes a draft of a product with no mark under %s, if another has one',
    async (header) => {
      const { products, notes } = await read([header, 'Mug,4,', 'Pen,5,x']);
      expect(products.map(({ status }) => status)).toEqual(['DRAFT', 'PUBLISHED']);
      expect(notes).toContainEqual(expect.stringMatching(/nothing under .* is a draft/));
      expect((await read([header, 'Mug,4,'])).products[0].status).toBeUndefined();
    },
  );

  it("needs a mark in only one of a product's rows", async () => {
    const { products } = await read(['Name,Size,Price,Active', 'Cap,S,4,x', 'Cap,M,4,']);
    expect(products).toMatchObject([{ status: 'PUBLISHED', variants: [{}, {}] }]);
  });

  it('leaves out a reduced price that is no lower, and a total that counts its items', async () => {
    const result = await read(['Name,Price,Reduced price', 'Mug,10,12', 'Total (1 item),10,12']);
    expect(pricesIn(result)).toEqual(['10.00']);
    expect(result.notes).toEqual([expect.stringContaining('not below the regular one')]);
    expect(result.problems).toEqual(['Row 3: a row of totals is no product.']);
  });

  it.each(['Gesamtergebnis', 'Total général', 'Итого', '合計', 'Kitchen Total', 'Yhteensä'])(
    'leaves out a row of totals that is called %s',
    async (label) => {
      const file = ['Name;SKU;Price;Qty', 'Mug;M;4,50;1', 'Pen;P;7,50;5', `${label};;12;6`];
      expect((await read(file)).problems).toEqual(['Row 4: a row of totals is no product.']);
    },
  );

  it.each([
    [['Name,SKU,Price', 'Mint Max,1001,3.50', 'Mint Total,1002,3.50'], 2],
    [['Name,Price', 'Mint Max,3.50', 'Mint Total,3.50', 'Soma 2,80', 'Suma 500 ml,3'], 4],
    [['Name,SKU,Price,Qty', 'Pen,P,2,10', 'Ink,I,3,20', 'Total stock value,,80,30'], 2],
  ])('of %j has %i products', async (file, count) => {
    expect((await read(file)).products).toHaveLength(count);
  });

  it('tells subtotals from a product that has the word in its name', async () => {
    const result = await read([
      'Name,Price,Qty',
      ...['Mug,4,1', 'Cup,5,2', 'Subtotal Kitchen,9,3'],
      ...['Soap,2,1', 'Mint Total,3,8', 'Bath Total,5,9', 'Shop Total,14,12'],
    ]);
    expect(result.products.map(({ name }) => name)).toEqual(['Mug', 'Cup', 'Soap', 'Mint Total']);
  });

  it('reads "In stock?" as a flag, unless it holds other numbers', async () => {
    const file = ['Name,Price,In stock?', 'Mug,4,1', 'Pen,5,0'];
    const stockIn = ({ products }) => products.map(({ variants }) => variants[0].stock);
    expect(stockIn(await read(file))).toEqual([{ tracked: false }, { tracked: true, quantity: 0 }]);
    expect(stockIn(await read([...file, 'Cup,6,7']))[0]).toEqual({ quantity: 1 });
  });

  it('does not put a draft on sale as a variant of its namesake', async () => {
    const { problems } = await read(['Name,SKU,Price,Status', 'Mug,A,4,active', 'Mug,B,5,draft']);
    expect(problems).toEqual([expect.stringMatching(/^Row 3: .* has another status/)]);
  });

  it("stops at another currency's sign in the heading of its prices", async () => {
    await expect(read(['Name,Price (€)', 'Mug,4'])).rejects.toThrow('is not in USD');
    expect(pricesIn(await read(['Name,Price ($)', 'Mug,4']))).toEqual(['4.00']);
  });

  it('does not take what a spreadsheet left of a barcode for an SKU', async () => {
    const { problems } = await read(['Name,SKU,Price', 'Mug,4.00638E+12,4']);
    expect(problems).toEqual([expect.stringContaining('a spreadsheet has rounded')]);
  });
});
