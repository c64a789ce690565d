import { beforeAll, describe, expect, it } from '@jest/globals';
import { usd } from '#tests/support/shop.ts';
import { useStore } from '#tests/support/store.ts';
import { catalogContract } from '../index.ts';

const store = useStore();

const SEARCH = `query ($search: String, $filter: ProductFilter, $first: Int, $after: String) {
  products(search: $search, filter: $filter, first: $first, after: $after) {
    nodes { name } pageInfo { hasNextPage endCursor } totalCount
  }
}`;

/** A product's name, and what a buyer types to find it. */
const FOUND = [
  ['Kaffeetasse', ['tasse', 'kaffee tasse', 'Kaffee-Tasse', 'tassen', 'kaffeetassen', 'tass']],
  ['Kaffeetassenhalter', ['tasse', 'tassenhalter', 'halter kaffee']],
  ['Kaffee Becher', ['kaffeebecher']],
  ['Kräuterteemischung', ['tee', 'kraeuter', 'kraeutertee', 'krauter mischung']],
  ['Olivenöl', ['öl', 'oel']],
  ['Ölkanne', ['kanne', 'oelkanne']],
  ['Wanderschuh', ['schuhe']],
  ['Handtas', ['tas']],
  ['Koffiekopje', ['kopje', 'kopjes']],
  ['Skrivebordslampe', ['lampe', 'bord']],
  ['Yöpöytä', ['pöytä', 'poyta']],
  [
    'Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft',
    ['gesellschaft', 'hauptbetriebswerkbau', 'donau'],
  ],
  ['الْقَهْوَةُ العَرَبِيَّة', ['قهوة', 'قهوه', 'القهوة', 'بالقهوة', 'قهوة عربية', 'قَهْوَة']],
  ['كتاب', ['الكتاب', 'والكتاب', 'للكتاب', 'كِتَاب', 'كتـــاب', 'کتاب', 'وكتاب']],
  ['حقيبة للأطفال', ['اطفال', 'أطفال', 'الاطفال']],
  ['إبريق وفنجان', ['ابريق', 'فنجان']],
  ['حلوى', ['حلوي', 'حلوی']],
  ['کیف ۱۲۳', ['كيف', '123', '١٢٣']],
  ['لپ\u200cتاپ', ['لپتاپ', 'لپ تاپ']],
  ['שֻׁלְחָן', ['שלחן', 'השלחן', 'ובשלחן', 'שלח', 'שולחן']],
  ['תה', ['התה']],
  ['הספר והמחברת', ['ספר', 'מחברת', 'בספר', 'ספרים']],
  ['陶瓷马克杯', ['马克杯', '杯', '陶瓷杯']],
  ['コーヒーカップ', ['こーひー', 'ｺｰﾋｰ', 'カップ', 'かっぷ']],
  ['ｶﾞﾗｽのうつわ', ['ガラス', 'がらす', 'ウツワ']],
  ['ＵＳＢケーブル３ｍ', ['usb', 'ケーブル 3m', 'ケブル']],
  ['남성운동화', ['운동화', '남성 운동화', '운동']],
  ['도자기 머그컵', ['컵', '도자기머그컵', '머그컵'.normalize('NFD')]],
  ['아이폰15케이스', ['케이스', '15', '아이폰 15', '폰15']],
  ['แก้วกาแฟเซรามิก', ['กาแฟ', 'แก้ว']],
  ['ຈອກກາເຟສີແດງ', ['ກາເຟ', 'ຈອກແດງ']],
  ['ពែងកាហ្វេក្រហម', ['កាហ្វេ']],
  ['ကော်ဖီခွက်', ['ခွက်']],
  ['सूती कमीज़', ['कमीज़', 'कमीज', 'सूती']],
  ['பட்டுப்புடவை', ['புடவை', 'பட்டு']],
  ['Ελληνικός καφές', ['ΚΑΦΕΣ', 'καφεσ', 'ελληνικος']],
  ['Κόσμημα', ['ΚΟΣ']],
  ['Ёлка зелёная', ['елка', 'ЗЕЛЕНАЯ']],
  ['Мед', ['мёд']],
  ['IŞIK İpek', ['ışık', 'isik', 'ipek', 'İPEK']],
  ['Größe', ['grosse', 'groesse', 'GRÖSSE']],
  ['Mueller', ['Müller']],
  ['Smørrebrød', ['smorrebrod', 'smoerrebroed', 'brød']],
  ['Blåbær', ['blabaer', 'blaabaer', 'blabar']],
  ['Łóżko Đorđe', ['lozko', 'dorde', 'djordje']],
  ['T-Shirt', ['tshirt', 't shirt', 't‑shirts']],
  ['T Shirt', ['tshirt', 't-shirt', 'tshirts']],
  ['Tshirt', ['t-shirt', 't shirt', 't shirts']],
  ['Levi’s 501', ['levis', "levi's", 'leviʼs', 'levi´s', 'levis501']],
  ['Levi´s', ['levis', "levi's"]],
  ["Huile d'olive", ['olive', "l'huile"]],
  ['Battery Knife', ['batteries', 'knives']],
  ['Batteries Shelves', ['battery', 'shelf']],
  ['Sweatshirt', ['shirts']],
  ['Flasche 500ml', ['500 ml']],
  ['RTX4090 Card', ['4090', 'rtx 4090']],
  ['Salt & Pepper Mill', ['salt and pepper']],
  ['हिन्दी किताब', ['हिंदी']],
  ['Красная чашка', ['красный', 'чашки', 'красные чашки']],
];

const NOT_FOUND = [
  ["Women's Coat", 'mens'],
  ["Women's Coat", 'men'],
  ['Silver String', 'ring'],
  ['Linen Chair', 'table'],
  ['Linen Chair', 'red'],
  ['Finish Line', 'linen'],
  ['Jug 15', '1.5'],
  ['काम', 'कम'],
  ['कम', 'कीमा'],
  ['화동운', '운동화'],
];

/** Oldest first, which is how equals are ranked. So the best match is the last here. */
const RANKED = {
  'ZR-40': [
    { name: 'Long code', sku: 'ZR40-BLK' },
    { name: 'ZR 40 Cleaner' },
    { name: 'Bare code', sku: 'zr40' },
    { name: 'Exact code', sku: 'ZR-40' },
  ],
  kelch: [
    { name: 'Glas', description: 'Wie ein Weinkelch' },
    { name: 'Silberkelch' },
    { name: 'Pokal', description: 'Ein Kelch' },
    { name: 'Kelchglas' },
    { name: 'Kelch' },
  ],
  decke: [{ name: 'Zecke' }, { name: 'Wolldecke' }],
  'tisch lampe': [{ name: 'Tisch', description: 'Ohne Lampe' }, { name: 'Tischlampe' }],
  京都: [{ name: '都会の東京' }, { name: '抹茶', description: '京都産' }, { name: '京都の茶' }],
  ข้าว: [{ name: 'สีขาว' }, { name: 'ถุงข้าวหอม' }],
  가방: [{ name: '가죽손가방' }, { name: '가방' }],
};

let made = 0;

/** A tag keeps the products of one case apart from the others. */
function product(tag, { name, description, sku }) {
  const variants = [{ sku, optionValues: [], prices: [usd('1')] }];
  return { slug: `p${made++}`, name, description, tags: [tag], optionNames: [], variants };
}

async function add(products) {
  const catalog = store.runtime.clientOf(catalogContract);
  const { outcomes } = await catalog.importProducts({ products, dryRun: false });
  expect(outcomes).toMatchObject(products.map(() => ({ outcome: 'created' })));
}

const tagFor = (text) => `q${Buffer.from(text).toString('hex').slice(0, 58)}`;
const page = async (search, tag, more = {}) =>
  (await store.guest.query(SEARCH, { search, filter: { tags: [tag] }, ...more })).products;
const names = async (search, tag) => (await page(search, tag)).nodes.map(({ name }) => name);

beforeAll(() =>
  add([
    ...FOUND.flatMap(([name]) => [
      product(tagFor(name), { name }),
      product(tagFor(name), { name: 'Decoy' }),
    ]),
    ...[...new Set(NOT_FOUND.map(([name]) => name))].map((name) =>
      product(tagFor(name), { name, description: 'Comfortable, and covered' }),
    ),
    ...Object.entries(RANKED).flatMap(([search, products]) =>
      products.map((details) => product(tagFor(`by ${search}`), details)),
    ),
    // With this in the store no word of it is taken for a typo, which would hide what else finds it.
    product('known', {
      name: 'Known',
      description: 'tasse tassen kanne mens ring table tshirt levis groesse muller قهوه كتاب',
    }),
  ]),
);

describe('a search', () => {
  it.each(FOUND)('finds %s by %j', async (name, searches) => {
    const found = {};
    for (const search of searches) found[search] = await names(search, tagFor(name));
    expect(found).toEqual(Object.fromEntries(searches.map((each) => [each, [name.normalize()]])));
  });

  it.each(NOT_FOUND)('does not find %s by %s', async (name, search) => {
    expect(await names(search, tagFor(name))).toEqual([]);
  });

  it.each(Object.entries(RANKED))('for %s ranks its matches, page by page', async (search, all) => {
    const seen = [];
    let pageInfo = { hasNextPage: true, endCursor: null };
    while (pageInfo.hasNextPage) {
      const next = await page(search, tagFor(`by ${search}`), {
        first: 1,
        after: pageInfo.endCursor,
      });
      seen.push(next.nodes[0].name);
      expect(next.totalCount).toBe(all.length);
      pageInfo = next.pageInfo;
    }
    expect(seen).toEqual(all.map(({ name }) => name).toReversed());
  });

  it.each(['zr40', 'zr 40', 'ZR.40', 'ＺＲ－４０'])('for %s has the SKUs first', async (search) => {
    const found = await names(search, tagFor('by ZR-40'));
    expect(found.slice(0, 2).sort()).toEqual(['Bare code', 'Exact code']);
  });

  it('finds a word in every compound that has it, however many there are', async () => {
    const letter = (number) => String.fromCharCode(97 + (Math.floor(number) % 26));
    const heads = Array.from({ length: 300 }, (_, at) => `x${letter(at / 26)}${letter(at)}`);
    await add(heads.map((head) => product('many', { name: `${head}schrank` })));

    expect((await page('schrank', 'many')).totalCount).toBe(300);
  });

  it('goes on from a cursor when a new product has brought another correction', async () => {
    await add(['Violin 1', 'Violin 2'].map((name) => product('music', { name })));
    const { endCursor } = (await page('violn', 'music', { first: 1 })).pageInfo;
    await add([product('other', { name: 'Viola' })]);

    expect((await page('violn', 'music', { after: endCursor })).nodes).toEqual([
      { name: 'Violin 2' },
    ]);
  });

  it('keeps a bounded index of the longest texts, and finds their SKUs and first words', async () => {
    let seed = 1;
    const text = (length, first, letters) =>
      Array.from({ length }, () =>
        String.fromCodePoint(first + ((seed = (seed * 48271) % 2147483647) % letters)),
      ).join('');
    const hangul = () => Array.from({ length: 85 }, () => text(2, 0xac00, 11_000)).join(' ');
    const variants = Array.from({ length: 1000 }, (_, index) => ({
      name: hangul(),
      sku: `HUGE-${index}`,
      optionValues: [],
      prices: [usd('1')],
    }));
    const word = text(100_000, 97, 26);
    const words = Array.from({ length: 1000 }, () => text(90, 97, 26)).join(' ');
    await add([
      { ...product('huge', { name: 'Variants' }), variants },
      product('huge', { name: 'Word', description: word }),
      product('huge', { name: 'Words', description: words }),
    ]);

    expect(await names('huge999', 'huge')).toEqual(['Variants']);
    expect(await names(word.slice(0, 200), 'huge')).toEqual(['Word']);
    expect(await names(words.slice(30, 50), 'huge')).toEqual(['Words']);
    const [{ terms }] = await store.database.query(
      `select max(length(terms)) as terms from catalog.listings where sort_name like 'word%'`,
    );
    expect(terms).toBeLessThan(5000);
  });

  it('of more than 200 characters is refused with the limit', async () => {
    const { errors } = await store.guest.send(SEARCH, { search: 'ä'.repeat(100_000) });
    expect(errors).toMatchObject([
      { message: 'Invalid search: a search has at most 200 characters.' },
    ]);
  });

  it.each(['ﷺ'.repeat(200), 'a-'.repeat(100), '각'.repeat(200), 'ـ', 'ー', 'ʼ ʼ', "a'\\ \u0301"])(
    'of odd text is answered (%#)',
    async (search) => {
      expect(await names(search, 'known')).toEqual([]);
    },
  );
});
