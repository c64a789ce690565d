import { readFileSync } from 'node:fs';
import type { ImportedProduct } from 'seamline/modules/catalog';
import { decimalsOf } from '#platform/kernel/currency.ts';
import { formatAmount, money } from '#platform/kernel/money.ts';
import { wordsOf } from '#platform/kernel/words.ts';

interface StockedProduct extends ImportedProduct {
  variants: (ImportedProduct['variants'][number] & { quantity?: number })[];
}

interface DemoProduct {
  name: string;
  description: string;
  collection: string;
  tags: string[];
  grams: number;
  option: string;
  /** A variant with no quantity is made to order, and so is not tracked. */
  variants: [value: string, minorUnits: number, quantity?: number][];
}

const PRODUCTS: DemoProduct[] = [
  {
    name: 'Stoneware Mug',
    description: 'A generous mug with a satin glaze and a handle that fits the whole hand.',
    collection: 'Kitchen',
    tags: ['ceramic', 'coffee'],
    grams: 380,
    option: 'Glaze',
    variants: [
      ['Clay', 1800, 120],
      ['Sage', 1800, 80],
      ['Ink', 2000, 45],
    ],
  },
  {
    name: 'Gooseneck Kettle',
    description: 'Pours slowly and exactly where you aim. Works on gas, electric and induction.',
    collection: 'Kitchen',
    tags: ['steel', 'coffee'],
    grams: 720,
    option: 'Size',
    variants: [
      ['0.7 litres', 5400, 60],
      ['1 litre', 6200, 35],
    ],
  },
  {
    name: 'Café Blend',
    description: 'A sweet, rounded coffee with notes of cocoa and plum, roasted to order.',
    collection: 'Kitchen',
    tags: ['coffee'],
    grams: 260,
    option: 'Grind',
    variants: [
      ['Whole bean', 1450],
      ['Filter', 1450],
      ['Espresso', 1450],
    ],
  },
  {
    name: 'Serving Board',
    description: 'Cut from one piece of wood and finished with oil, for bread, cheese or fruit.',
    collection: 'Kitchen',
    tags: ['wood', 'gift'],
    grams: 900,
    option: 'Wood',
    variants: [
      ['Oak', 3600, 50],
      ['Walnut', 4400, 25],
    ],
  },
  {
    name: 'Linen Notebook',
    description: 'A sewn notebook that lies flat, with 192 pages that take fountain-pen ink.',
    collection: 'Study',
    tags: ['paper', 'gift'],
    grams: 310,
    option: 'Pages',
    variants: [
      ['Dotted', 1600, 200],
      ['Ruled', 1600, 150],
      ['Plain', 1600, 90],
    ],
  },
  {
    name: 'Dome Lamp',
    description: 'A small table lamp that throws a warm, even pool of light, with a dimmer.',
    collection: 'Study',
    tags: ['steel', 'lighting'],
    grams: 1600,
    option: 'Finish',
    variants: [
      ['Ochre', 8900, 30],
      ['Chalk', 8900, 18],
    ],
  },
  {
    name: 'Terracotta Planter',
    description: 'Unglazed clay that lets roots breathe, with a saucer. The plant is up to you.',
    collection: 'Study',
    tags: ['ceramic', 'plants'],
    grams: 1100,
    option: 'Size',
    variants: [
      ['Small', 1400, 100],
      ['Medium', 2200, 70],
      ['Large', 3400, 20],
    ],
  },
  {
    name: 'Canvas Tote',
    description: 'Heavy cotton canvas with a flat base, and room for a laptop and the shopping.',
    collection: 'Study',
    tags: ['cotton', 'gift'],
    grams: 340,
    option: 'Colour',
    variants: [
      ['Natural', 2800, 140],
      ['Navy', 2800, 65],
    ],
  },
];

/** The same figures serve as prices in each of `currencies`. */
export function demoProducts(currencies: readonly string[]): StockedProduct[] {
  return PRODUCTS.map(({ name, description, collection, tags, grams, option, variants }) => ({
    slug: slugOf(name),
    name,
    description,
    tags,
    images: [{ url: pictureOf(slugOf(name)), alt: `A drawing of the ${name}` }],
    collections: [{ slug: slugOf(collection), name: collection }],
    optionNames: [option],
    variants: variants.map(([value, minorUnits, quantity]) => ({
      sku: slugOf(`${name} ${value}`).toUpperCase(),
      optionValues: [value],
      prices: currencies.map((currency) => ({ amount: amountIn(currency, minorUnits), currency })),
      weightGrams: grams,
      quantity,
    })),
  }));
}

function slugOf(name: string): string {
  return wordsOf(name).join('-');
}

/** 1800 is 18.00 dollars, 1800 yen or 18.000 dinars. */
function amountIn(currency: string, hundredths: number): string {
  const minorUnits = decimalsOf(currency) === 3 ? hundredths * 10 : hundredths;
  return formatAmount(money(BigInt(minorUnits), currency));
}

/** In a data URL, so that a storefront shows it with no network. */
function pictureOf(slug: string): string {
  const svg = readFileSync(new URL(`pictures/${slug}.svg`, import.meta.url));
  return `data:image/svg+xml;base64,${svg.toString('base64')}`;
}
