import { OperatorError } from '#platform/kernel/errors.ts';
import { wordsOf } from '#platform/kernel/words.ts';
import { ignoreOption, labelOf, mapOption } from './column-options.ts';
import type { Layout } from './layout.ts';
import { quoted } from './problems.ts';

/** A column that is not read, and a cell of it: one that is not zero, if it has any. */
export interface UnreadColumn {
  readonly index: number;
  readonly row: number;
  readonly text: string;
}

interface Matter {
  readonly name: string;
  /** Matches the folded words of a heading, in English and the larger European languages. */
  readonly words: RegExp;
  /** The field that could take such a column, and its heading. A format may not have it. */
  readonly field: string;
  readonly heading: string;
}

const PRICE = 'the price';

/** The first that matches counts. */
const MATTERS: readonly Matter[] = [
  {
    name: PRICE,
    words:
      /\b(sale|special|promo\w*|offer|discounted|reduced|deal) ?price\b|\bprice (sale|special|promo)|^(sale|special)$|angebotspreis|sonderpreis/,
    field: 'salePrice',
    heading: 'Reduced price',
  },
  {
    name: PRICE,
    words:
      /price|pricing|preis|prijs|\b(prix|tarif|precio|prezzo|preco|pris|cena|цена|fiyat)\b|[价價価]格|[售特]价|\b(on sale|discount\w*|rabatt?|remise|descuento|sconto|korting|promo|promotion|markdown|surcharge)\b/,
    field: 'price',
    heading: 'Price',
  },
  {
    name: PRICE,
    words: /\b(currency|wahrung|devise|moneda|valuta|moeda|waluta)\b/,
    field: 'currency',
    heading: 'Currency',
  },
  {
    name: 'whether a product is on sale',
    words:
      /\b(hidden|hide|invisible|disabled|inactive|unpublished|unlisted|draft|private|archived?|discontinued|deleted|obsolete|retired|offline|not for sale|do not sell)\b/,
    field: 'unpublished',
    heading: 'Is draft',
  },
  {
    name: 'the stock',
    words:
      /\b(stocks?|instock|stocked|qty|quantit\w+|inventor(y|ies)|inventario|on hand|units|sold out|back ?orders?|pre ?order|menge|anzahl|lager\w*|bestand|cantidad|existencias|giacenza|estoque|voorraad|aantal|ilosc|остаток|количество)\b|库存|在庫/,
    field: 'quantity',
    heading: 'Quantity',
  },
  {
    name: 'whether a product is on sale',
    words:
      /\b(visib\w+|publish\w*|public|enabled?|active|status|online|live|listed|show|availab\w+|for sale|sellable|saleable|purchasable|orderable|aktiv|actif|activo|attivo|ativo|actief|sichtbar\w*|verfugbar\w*|veroffentlicht|disponib\w+|publi(e|cado)|statut|estado|stato)\b|^(state|display|sell)$/,
    field: 'published',
    heading: 'Published',
  },
];

/** Figures that a merchant keeps beside a product, and that no buyer pays or waits for. */
const BOOKKEEPING = new RegExp(
  [
    /\b(costs?|purchase|buying|wholesale|trade|supplier|vendor|margin|achat)\b|einkauf/,
    /\b(compare|msrp|rrp|srp|uvp|(buy|list|old|was|original|previous|total) price)\b|grundpreis|streichpreis/,
    /\b(low|reorder|min|minimum|minimal|max|maximum|safety|threshold|incoming|on order)\b|mindest/,
    /\b((stock|inventory) (value|code|number|no|id|location|date)|price (date|list)|discount code)$/,
    /\b((qty|quantity|units) (per|sold)|(pack|case|box) (qty|quantity)|tax status|keeping unit)\b/,
    /\b(notes?|updated|changed|hinweis)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const NOTHING = /^(0+([.,]0*)?|false|no)$/i;

/** Whether a cell says that there is no discount, say. A column of these sets no price. */
export function saysNothing(text: string): boolean {
  return NOTHING.test(text);
}

/** Stops at columns that are not read, if a product could be sold wrongly without them. */
export function requireNoneDecides(layout: Layout, unread: readonly UnreadColumn[]): void {
  const { columns, format } = layout;

  const deciding = unread.flatMap(({ index, row, text }) => {
    const heading = columns.headings[index] ?? '';
    if (columns.isSetAside(index) || format.isHarmless?.(heading)) return [];

    const label = labelOf(columns.headings, index);
    const subject = `${quoted(label)} (${quoted(text)} in row ${row})`;
    const matter = matterOf(heading, text);
    if (matter) {
      const { name, field, heading } = matter;
      const map = field in format.headings ? `${mapOption(label, heading)}, or ` : '';
      return { label, line: `${subject} may decide ${name}: ${map}${ignoreOption(label)}` };
    }
    if (!format.mayDecide?.(columns, text)) return [];
    const map = mapOption(label, 'its English heading');
    return {
      label,
      line: `${subject} is in an unknown language: ${map}, or ${ignoreOption(label)}`,
    };
  });
  if (deciding.length === 0) return;

  const all = deciding.map(({ label }) => ignoreOption(label)).join(' ');
  throw new OperatorError(
    [
      `The file was taken for ${format.name}, with columns that are not read and may matter. Map each, or ignore it:`,
      ...deciding.map(({ line }) => `  ${line}`),
      ...(deciding.length > 1 ? [`To ignore them all: ${all}`] : []),
      'Nothing was imported.',
    ].join('\n'),
  );
}

function matterOf(heading: string, text: string): Matter | undefined {
  const words = wordsOf(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).join(' ');
  const matter = BOOKKEEPING.test(words)
    ? undefined
    : MATTERS.find((each) => each.words.test(words));
  return matter?.name === PRICE && saysNothing(text) ? undefined : matter;
}
