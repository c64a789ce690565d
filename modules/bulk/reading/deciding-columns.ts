import { OperatorError, wordsOf } from 'seamline';
import { hasCome } from './cells/dates.ts';
import { readNumber } from './cells/numbers.ts';
import { ignoreOption, labelOf, mapOption } from './column-options.ts';
import type { Layout } from './layout.ts';
import { quoted } from './problems.ts';
import { isFlag } from './row.ts';

/** A column that is not read, and a cell of it: one that may decide something, if it has any. */
export interface UnreadColumn {
  readonly index: number;
  readonly row: number;
  readonly text: string;
}

interface Matter {
  readonly name: string;
  /** Matches the folded words of a heading, in English and the larger European languages. */
  readonly words: RegExp;
  /** Whether a cell can say such a thing. Free text cannot. */
  readonly fits: (text: string) => boolean;
  /** The field that could take such a column, and its heading. A format may not have it. */
  readonly field: string;
  readonly heading: string;
}

const PRICE = 'the price';
const ON_SALE = 'whether a product is on sale';

const HIDDEN =
  /hidden|hide|invisible|disabled|deactivated|inactive?|unpublished|unlisted|unavailable|draft|private|archived?|discontinued|deleted|obsolete|retired|withdrawn|offline|not for sale|do not sell|o[cs]ult[oa]|nascost[oa]|masquee?|inacti[ev]?[fo]|inaktiv|ausgeblendet|versteckt|deaktiviert|verborgen|desactiv(e|ad[oa])|disattiv(at)?[oa]|inativ[oa]|entwurf|brouillon|borrador|bozza|ukryty|gesperrt|excluded?|blocked|dold|skjult/;
const SHOWN =
  /visib\w+|publish\w*|public|enabled?|active|online|live|listed|show|availab\w+|for sale|sellable|saleable|purchasable|orderable|aktiv|actif|activo|attivo|ativo|actief|sichtbar\w*|verfugbar\w*|veroffentlicht|disponib\w+|publi(e|cado)|zichtbaar|gepubliceerd|aktywny|widoczny|aktivni|aktif|synlig/;
const STATES =
  /(in|out ?of|low|no) ?stock|sold ?(out)?|out|none|low|(on ?)?back ?order(ed)?|notify|visible individually|pre ?order|pending|paused|on hold|coming soon|end of life|eol|(auf|an) lager|lieferbar|ausverkauft|(en|rupture de) stock|epuise|indisponible|agotado|esaurito|esgotado|uitverkocht|op voorraad/;

/** A whole cell that is a status, such as "hidden" or "not available". */
const STATUS = new RegExp(
  `^((not|nicht|non?|niet|nao|currently|temporarily) )*(${HIDDEN.source}|${SHOWN.source}|${STATES.source})$|^\\w+ only$`,
);

const TICK = /^[✓✔✅☑✗✘❌tf]\ufe0f?$/iu;
const COUNT = /^[^\p{L}\d]{0,2}\d[\d.,' -]{0,20}[+)]?((pcs?|x)\.?| [\p{L} .]+)?$/iu;
const BARCODE = /^\d{8,}$/;
const YEAR = /^(1[5-9]|20)\d\d$/;
const DATE = /^\d{1,4}[-./ ]\w{1,9}[-./ ]\d{2,4}\b/;

function isState(text: string): boolean {
  const words = wordsOf(text).join(' ');
  return TICK.test(text) || /^-?[0-2]([.,]0+)?$/.test(text) || isFlag(words) || STATUS.test(words);
}

function isAmount(text: string): boolean {
  if (saysNothing(text)) return false;
  return /^\d|\d ?[%\p{Sc}]|\p{Sc} ?\d|^free$/iu.test(text) || !!readNumber(text) || isState(text);
}

/** It can also be how many are available, or the day from which they are. */
function isAvailability(text: string): boolean {
  if (DATE.test(text)) return !hasCome(text, new Date());
  return isState(text) || (COUNT.test(text) && !YEAR.test(text));
}

/** The first that matches counts. */
const MATTERS: readonly Matter[] = [
  {
    name: PRICE,
    words:
      /\b(sale|special|promo\w*|offer|discounted|reduced|deal) ?price\b|\bprice (sale|special|promo)|^(sale|special)( amount| \w{3})?$|^now$|angebotspreis|sonderpreis|aktionspreis|tilbudspris|reapris/,
    fits: isAmount,
    field: 'salePrice',
    heading: 'Reduced price',
  },
  {
    name: PRICE,
    words:
      /price|pricing|preis|prijs|\b(prix|tarif|precio|prezzo|preco|cena|fiyat)\b|pris\b|цена|ціна|скидка|[价價価]格|[售特]价|\b(on sale|discount\w*|rabatt?|remise|descuento|sconto|korting|desconto|rabat|promo|promocja|promotion|markdown|surcharge|special offer|(percent|pct|amount) off)\b|^(on |is )?(clearance|offer|deal|disc|aktion|reduced|reduction|angebot|oferta|offerta|soldes?|aanbieding)( sale| item| percent)?$/,
    fits: isAmount,
    field: 'price',
    heading: 'Price',
  },
  {
    name: PRICE,
    words: /\b(currency|wahrung|devise|moneda|valuta|moeda|waluta)\b/,
    fits: (text) => !saysNothing(text),
    field: 'currency',
    heading: 'Currency',
  },
  {
    name: ON_SALE,
    words: new RegExp(`\\b(${HIDDEN.source})\\b|^(is )?(sold|verkauft|vendu|vendido)$`),
    fits: (text) => isState(text) || DATE.test(text),
    field: 'unpublished',
    heading: 'Is draft',
  },
  {
    name: 'the stock',
    words:
      /\b(stocks?|instock|stocked|qty|quantit\w+|inventor(y|ies)|inventario|on hand|units|sold out|back ?orders?|pre ?order|menge|anzahl|lager\w*|bestand|cantidad|existencias|giacenza|estoque|voorraad|aantal|ilosc)\b|остаток|количество|库存|在庫/,
    fits: (text) => isState(text) || COUNT.test(text),
    field: 'quantity',
    heading: 'Quantity',
  },
  {
    name: ON_SALE,
    words: new RegExp(
      `\\b(${SHOWN.source}|status|statut|estado|stato|etat)\\b|^(state|display|sell|(on |in |im )?(web ?)?(web|site|shop|store))$`,
    ),
    fits: isAvailability,
    field: 'published',
    heading: 'Published',
  },
  {
    // The statuses of these languages are not known, so any cell may be one.
    name: ON_SALE,
    words:
      /^(статус|состояние|видимость|опубликован.?|активен|активность|公開|状态|狀態|上架|ステータス|상태)$/,
    fits: () => true,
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
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** Headings in which a word for price, stock or visibility is about something else. */
const ASIDE = new RegExp(
  [
    /\b((stock|inventory) (value|code|number|no|id|location|date|account)|price (date|list)|discount code)$/,
    /\b((qty|quantity|units) (per|sold)|(pack|case|box) (qty|quantity)|tax status|keeping unit)\b/,
    /\b(notes?|updated|changed|hinweis|publisher|private label|available (sizes|colou?rs)|lager(ort|platz))$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const NOTHING = /^(0+([.,]0*)?|false|no)$/i;

/** Whether a cell says that there is no discount, say. A column of these sets no price. */
export function saysNothing(text: string): boolean {
  return NOTHING.test(text);
}

/** Tells which cells under a heading may decide something. Undefined, if none can. */
export function cellTestFor(heading: string): ((text: string) => boolean) | undefined {
  const matters = mattersOf(heading);
  return matters.length > 0 ? (text) => matters.some(({ fits }) => fits(text)) : undefined;
}

/** Stops at columns that are not read, if a product could be sold wrongly without them. */
export function requireNoneDecides(layout: Layout, unread: readonly UnreadColumn[]): void {
  const { columns, format } = layout;
  const isForeign = hasForeignHeadings(layout);

  const deciding = unread.flatMap(({ index, row, text }) => {
    const heading = columns.headings[index] ?? '';
    if (columns.isSetAside(index) || format.isHarmless?.(heading)) return [];

    const label = labelOf(columns.headings, index);
    const subject = `${quoted(label)} (${quoted(text)} in row ${row})`;
    const matter = mattersOf(heading).find(({ fits }) => fits(text));
    if (matter) {
      const { name, field, heading } = matter;
      const map = field in format.headings ? `${mapOption(label, heading)}, or ` : '';
      return { label, line: `${subject} may decide ${name}: ${map}${ignoreOption(label)}` };
    }
    if (!isForeign || !isFigureOrState(text) || isUnderstood(heading)) return [];
    const map = mapOption(label, 'its English heading');
    return {
      label,
      line: `${subject} may be in an unknown language: ${map}, or ${ignoreOption(label)}`,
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

/** If its name or its price had to be mapped, no word need give a file's other columns away. */
function hasForeignHeadings({ columns, format }: Layout): boolean {
  const isForeign = (field: string): boolean =>
    columns.isMapped(field) && !/price/i.test(columns.headingOf(field) ?? '');
  return ['type', 'name', 'price'].some(isForeign) && !format.isComplete?.(columns);
}

function isFigureOrState(text: string): boolean {
  return (
    isState(text) || (Boolean(readNumber(text)) && /^\P{L}+$/u.test(text) && !BARCODE.test(text))
  );
}

function isUnderstood(heading: string): boolean {
  const words = wordsIn(heading);
  return ASIDE.test(words) || BOOKKEEPING.test(words);
}

function wordsIn(heading: string): string {
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replaceAll('%', ' percent ');
  return wordsOf(spaced).join(' ');
}

function mattersOf(heading: string): Matter[] {
  const words = wordsIn(heading);
  if (ASIDE.test(words)) return [];

  const matters = MATTERS.filter((each) => each.words.test(words));
  // "min 10%" is a remark on the column, and not what it holds.
  if (!BOOKKEEPING.test(words.replace(/\b(min|max)\w* \d+/g, ''))) return matters;

  // Bookkeeping explains a figure, but not a flag such as "Discontinued by supplier".
  return matters.flatMap((each) => (each.name === ON_SALE ? { ...each, fits: isState } : []));
}
