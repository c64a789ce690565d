import { describe, expect, it } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { readCatalog, useFiles } from './files.ts';

const save = useFiles();
const read = (rows, options?) => readCatalog(save(rows.join('\n')), options);

/** Reads rows that are given as objects, each with the columns that it fills. */
function readRecords(records, options?) {
  const columns = [...new Set(records.flatMap(Object.keys))];
  return read([stringify(records, { header: true, columns })], options);
}

const priceOf = ({ prices }) => prices[0].amount;

describe('WooCommerce', () => {
  const MUG = { ID: 1, Type: 'simple', Name: 'Mug', Published: 1, 'Regular price': 10 };
  const mug = async (cells) => (await readRecords([{ ...MUG, ...cells }])).products[0];
  const CAP = { ID: '12.0', Type: 'variable', Name: 'Cap', Published: 1 };
  const variation = (ID, value, cells = {}) => ({
    ...{ ID, Type: 'variation', Published: 1, 'Regular price': 5, Parent: 'id:12' },
    ...{ 'Attribute 1 name': 'Size', 'Attribute 1 value(s)': value, ...cells },
  });

  it.each([
    ['ID,Type,UGS,Nom,Publié,En stock ?,Stock,Tarif régulier,Poids (kg)'],
    ['ID,Typ,Artikelnummer,Name,Veröffentlicht,Vorrätig?,Bestand,Regulärer Preis,Gewicht (kg)'],
    ['ID,Tipo,SKU,Nombre,Publicado,¿En inventario?,Inventario,Precio normal,Peso (kg)'],
    ['ID,Tipo,COD,Nome,Pubblicato,In stock?,Magazzino,Prezzo di listino,Peso (kg)'],
    ['ID,Type,SKU,Naam,Gepubliceerd,Op voorraad?,Voorraad,Reguliere prijs,Gewicht (kg)'],
    ['ID,Tipo,SKU,Nome,Publicado,Em estoque?,Estoque,Preço,Peso (kg)'],
    ['ID,Typ,SKU,Nazwa,Opublikowano,W magazynie?,Stan magazynowy,Cena,Waga (kg)'],
    ['ID,Тип,Артикул,Имя,Опубликован,В наличии?,Запасы,Базовая цена,Вес (кг)'],
    ['Kimlik,Tür,Stok kodu (SKU),İsim,Yayımlanmış,Stokta?,Stok,Normal fiyat,Ağırlık (kg)'],
    ['ID,タイプ,SKU,名前,公開済み,在庫の有無,在庫,標準価格,重量 (kg)'],
    ['ID,类型,SKU,名称,已发布,有货？,库存,常规售价,重量(公斤)'],
  ])('is read under the headings %s', async (header) => {
    expect(
      (await read([header, '7,simple,TA-1,Tasse,-1,1,5,"12,50","0,25"'])).products,
    ).toMatchObject([
      {
        name: 'Tasse',
        status: 'DRAFT',
        origin: { source: 'woocommerce', key: '7' },
        variants: [
          { sku: 'TA-1', prices: [{ amount: '12.50' }], weightGrams: 250, stock: { quantity: 5 } },
        ],
      },
    ]);
  });

  it('has variations in French, saved by Excel', async () => {
    const file = [
      'ID;Type;Nom;Montant de stock faible;Tarif régulier;Parent;Nom de l’attribut 1;Valeur(s) de l’attribut 1 ;Attribut 1 visible',
      '1;variable;Béret;2;;;Taille;S, M;1',
      '2;variation;;;9,90;id:1;Taille;S;',
    ];
    const { products } = await readCatalog(save(iconv.encode(file.join('\r\n'), 'windows-1252')));
    expect(products).toMatchObject([{ name: 'Béret', optionNames: ['Taille'] }]);
  });

  it('in another language is read once every column that may matter is settled', async () => {
    const file = ['ID,Laji,Nimi,Julkaistu,Normaali hinta', '1,simple,Muki,0,4'];
    const map = ['Nimi=Name', 'Normaali hinta=Regular price'];
    await expect(read(file)).rejects.toThrow(/WooCommerce's export.*--map "its heading=Type"/);
    await expect(read(file, { map })).rejects.toThrow("WooCommerce's export");

    map.push('Laji=Type');
    await expect(read(file, { map })).rejects.toThrow('--ignore "Julkaistu"');

    map.push('Julkaistu=Published');
    expect((await read(file, { map })).products).toMatchObject([{ name: 'Muki', status: 'DRAFT' }]);
  });

  it.each([
    ...['1', '1.0', 'TRUE'].map((Published) => [{ Published }, 'PUBLISHED']),
    ...['0', '-1', "'-1", '−1', '2', '2,0', 'false', ''].map((Published) => [
      { Published },
      'DRAFT',
    ]),
    [{ 'Visibility in catalog': 'search' }, 'PUBLISHED'],
    [{ 'Visibility in catalog': 'hidden' }, 'DRAFT'],
    [{ 'Visibility in catalogue': 'hidden' }, 'DRAFT'],
  ])('makes %j %s', async (cells, status) => {
    expect((await mug(cells)).status).toBe(status);
  });

  it.each([
    ['8', '', '', '8.00'],
    ['12', '', '', '10.00'],
    ['8', '2020-03-04 0:00:00', '', '8.00'],
    ['8', '2999-03-04', '', '10.00'],
    ['8', '2020-03-04', '2999-01-01', '10.00'],
    ['8', 'soon', '', '10.00'],
  ])('takes a sale at %s from "%s" to "%s" for %s', async (sale, from, to, price) => {
    const dates = { 'Date sale price starts': from, 'Date sale price ends': to };
    expect(priceOf((await mug({ 'Sale price': sale, ...dates })).variants[0])).toBe(price);
  });

  it.each([
    [{ Stock: '' }, { tracked: false }],
    [{ Stock: '', 'In stock?': 'backorder' }, { tracked: false }],
    [
      { Stock: 4, 'Backorders allowed?': 'notify' },
      { tracked: false, quantity: 4 },
    ],
    [
      { Stock: "'-4", 'Backorders allowed?': 0 },
      { tracked: true, quantity: 0 },
    ],
  ])('reads the stock %j', async (cells, stock) => {
    expect((await mug(cells)).variants[0].stock).toEqual(stock);
  });

  it('undoes its escapes', async () => {
    const cells = {
      Name: "'+Plus",
      Tags: 'Salt\\, Pepper, Tea &amp; Coffee',
      Description: 'a\\nb\\\\n',
    };
    expect(await mug({ ...cells, Type: 'virtual', 'Weight (oz)': 2 })).toMatchObject({
      name: '+Plus',
      tags: ['Salt, Pepper', 'Tea & Coffee'],
      description: 'a\nb\\n',
      variants: [{ weightGrams: 57 }],
    });
  });

  it('leaves out a variation that is disabled or has no price, and sells the others', async () => {
    const { products, problems } = await readRecords([
      CAP,
      variation('13.0', 'S\\, short'),
      variation(14, 'M', { 'Regular price': '' }),
      variation(15, 'L', { Published: 0 }),
      variation(16, 'XL', { Published: -1, Parent: 'id:12.0' }),
    ]);

    expect(problems).toEqual([]);
    expect(products).toMatchObject([
      {
        origin: { key: '12' },
        variants: [{ key: '13', optionValues: ['S, short'] }, { key: '16' }],
        withdrawn: [{ key: '14' }, { key: '15' }],
      },
    ]);
  });

  it('keeps a variation disabled under a private product', async () => {
    const rows = [
      { ...CAP, Published: 0 },
      variation(13, 'S'),
      variation(14, 'M', { Published: 0 }),
    ];
    expect((await readRecords(rows)).products[0].variants).toMatchObject([{ key: '13' }]);
  });
});

describe("Shopify's inventory", () => {
  const VARIANT = 'Handle,Title,Option1 Name,Option1 Value,SKU';
  const quantitiesIn = ({ products }) =>
    products.flatMap(({ variants }) => variants.map(({ stock }) => stock.quantity));

  it('sums what is available over the rows of locations, and takes a new count before the old', async () => {
    const file = [
      `${VARIANT},Location,Committed (not editable),Available (not editable),On hand (current),On hand (new)`,
      'jam,Jam,Size,S,,Shed,1,3,4,',
      'jam,Jam,Size,L,,Shed,not stocked,not stocked,not stocked,',
      'jam,Jam,Size,S,,Market,2,0,2,12',
      'jam,Jam,Size,S,,Van,0,-1,-1,',
    ];
    expect(quantitiesIn(await read(file))).toEqual([12, undefined]);
    expect((await read([...file, file[1]])).problems).toEqual([
      'Row 6, column "Location": an earlier row counts the same stock.',
    ]);
  });

  it('sums the columns of locations, and no others', async () => {
    const file = [
      `${VARIANT},HS Code,COO,Shed,Market,Total,Remarks`,
      'jam,Jam,Size,S,,2007,FR,3,4,7,fine',
    ];
    expect(quantitiesIn(await read(file))).toEqual([7]);
    expect(quantitiesIn(await read(file, { ignore: ['Market'] }))).toEqual([3]);
  });

  it('takes a location whose name only holds the word for another figure', async () => {
    const headings = 'Costa Mesa,Totally Toys,12 Price Street,Cost per item';
    const file = [`${VARIANT},HS Code,COO,${headings}`, 'jam,Jam,Size,S,,,,1,2,4,8'];
    expect(quantitiesIn(await read(file))).toEqual([7]);
  });

  it.each(['Reorder level,Qty', 'Minimum,Shed', 'Last year,Quantity'])(
    'takes only the second of %s for stock',
    async (headings) => {
      const file = [`${VARIANT},${headings}`, 'cap,Cap,Title,Default Title,CAP,20,3'];
      expect(quantitiesIn(await read(file))).toEqual([3]);
    },
  );

  it('is not a file of products that lacks its prices', async () => {
    await expect(read([`${VARIANT},Variant Grams`, 'jam,Jam,Size,S,,250'])).rejects.toThrow(
      'no header',
    );
  });
});

describe('Magento', () => {
  const simple = (sku, cells = {}) => ({
    ...{ sku, store_view_code: '', product_type: 'simple', name: sku, product_online: 1 },
    ...{ visibility: 'Catalog, Search', price: '10.000000', qty: '5.0000', is_in_stock: 1 },
    ...{ msrp_price: 20, out_of_stock_qty: 1, use_config_backorders: 1, ...cells },
  });
  const child = (sku, cells = {}) =>
    simple(sku, { visibility: 'Not Visible Individually', ...cells });
  const TEE = simple('T', {
    ...{ product_type: 'configurable', name: 'Tee', url_key: 'plain-tee', price: '' },
    categories: 'Default Category/Men/Tops,Default Category',
    base_image: '/t/e/tee.jpg',
    configurable_variations: 'sku=T-S,size=S, short|sku=T-M,size=M|sku=T-L,size=L',
    configurable_variation_labels: 'size=Size',
  });

  it('gathers the variants of a configurable product, wherever their rows are', async () => {
    const sale = { special_price: 8, special_price_from_date: '3/4/20' };
    const { products } = await readRecords(
      [
        child('T-S', sale),
        TEE,
        child('T-M', { is_in_stock: 0 }),
        child('T-L', { product_online: 2 }),
      ],
      { imageBase: 'https://example.com/media/catalog/product' },
    );

    expect(products).toMatchObject([
      {
        slug: 'plain-tee',
        status: 'PUBLISHED',
        origin: { source: 'magento', key: 'T' },
        collections: [{ name: 'Men' }, { name: 'Tops' }],
        images: [{ url: 'https://example.com/media/catalog/product/t/e/tee.jpg' }],
        optionNames: ['Size'],
        variants: [
          { optionValues: ['S, short'], prices: [{ amount: '8.00' }], stock: { quantity: 5 } },
          { optionValues: ['M'], prices: [{ amount: '10.00' }], stock: { quantity: 0 } },
        ],
        withdrawn: [{ key: 'T-L' }],
      },
    ]);
  });

  it('publishes only what is enabled and visible, and tracks what it counts', async () => {
    const { products } = await readRecords([
      simple('A', { product_online: 2, allow_backorders: 2 }),
      child('B', { manage_stock: 0, use_config_manage_stock: 0 }),
      simple('C', { manage_stock: 0, use_config_manage_stock: 1, tax_class_name: 'None' }),
      { sku: 'C', store_view_code: 'de', name: 'Anders' },
    ]);

    expect(products).toMatchObject([
      { status: 'DRAFT', variants: [{ stock: { tracked: false } }] },
      { status: 'DRAFT', variants: [{ stock: { tracked: false } }] },
      { status: 'PUBLISHED', name: 'C', variants: [{ taxClass: 'exempt' }] },
    ]);
    expect(products[2].variants[0].stock).toEqual({ quantity: 5 });
  });

  it('lists what it cannot read without a guess', async () => {
    const { products, problems } = await readRecords([
      simple('A', { product_type: 'bundle' }),
      simple('B'),
      { sku: 'B', store_view_code: 'default', price: 12 },
      TEE,
    ]);

    expect(products).toEqual([]);
    expect(problems).toEqual([
      expect.stringContaining('"bundle" is not supported'),
      expect.stringMatching(/^Row 4, column "price": the store view "default" has its own value/),
      expect.stringContaining('its variant "T-S" has no row'),
    ]);
  });
});

describe('PrestaShop', () => {
  it('has the price of a product and not of a kilo, and an inactive one is a draft', async () => {
    const file = [
      'Product ID;Active (0/1);Name *;Price tax excluded;Unity;Unit price',
      '2;0;Old Tea;5.00;per kg;20.00',
    ];
    expect((await read(file)).products).toMatchObject([
      {
        name: 'Old Tea',
        status: 'DRAFT',
        origin: { source: 'prestashop', key: '2' },
        variants: [{ prices: [{ amount: '5.00' }] }],
      },
    ]);
  });

  it('keeps off sale what cannot be seen or ordered, and stops at a discount', async () => {
    const file = [
      'Product ID;Active (0/1);Name *;Price tax excluded;Visibility;Available for order (0 = No, 1 = Yes);Discount percent',
      '1;1;A;1;none;1;',
      '2;1;B;1;both;0;',
      '3;1;C;1;search;1;0',
    ];
    const { products } = await read(file);
    expect(products.map(({ status }) => status)).toEqual(['DRAFT', 'DRAFT', 'PUBLISHED']);
    await expect(read([...file, '4;1;D;1;both;1;20'])).rejects.toThrow(
      '--ignore "Discount percent"',
    );
  });

  it('asks which of its two prices is meant, and rounds one that it worked out', async () => {
    const file = [
      'Product ID;Name;Reference;Price (tax excl.);Price (tax incl.);Quantity;Status',
      '1;Tee;T;19.165000;23.00;3;1',
    ];
    const priceWith = async (options) =>
      priceOf((await read(file, options)).products[0].variants[0]);

    await expect(read(file)).rejects.toThrow('--map "Price (tax incl.)=Price"');
    expect(await priceWith({ map: ['Price (tax incl.)=Price'] })).toBe('23.00');
    expect(await priceWith({ ignore: ['Price (tax incl.)'] })).toBe('19.17');
  });
});

describe('Vendure', () => {
  it("drops a group's code, and lets a variant's row repeat the slug", async () => {
    const { products } = await read([
      'name,slug,optionGroups,optionValues,price',
      'Shoe,shoe,size:shoe-size,40,9',
      ',shoe,,41,9',
    ]);
    expect(products).toMatchObject([
      { origin: { source: 'vendure', key: 'shoe' }, optionNames: ['size'], variants: [{}, {}] },
    ]);
  });
});
