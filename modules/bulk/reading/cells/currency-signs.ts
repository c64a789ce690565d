let currenciesBySign: Map<string, Set<string>> | undefined;

/** The currencies that "€", "US$", "kr" or "EUR" can stand for. None, if it is no currency sign. */
export function currenciesOf(affix: string): ReadonlySet<string> {
  currenciesBySign ??= tabulateSigns();
  const [first, second] = affix
    .split(' ')
    .map((sign) => currenciesBySign?.get(keyOf(sign)) ?? new Set<string>());
  return (second && first?.intersection(second)) ?? first ?? new Set();
}

function tabulateSigns(): Map<string, Set<string>> {
  const table = new Map<string, Set<string>>();
  for (const currency of Intl.supportedValuesOf('currency')) {
    const narrow = signOf(currency, 'narrowSymbol');
    const signs = [currency, signOf(currency, 'symbol'), narrow, currency.slice(0, 2) + narrow];
    for (const key of signs.map(keyOf)) table.set(key, (table.get(key) ?? new Set()).add(currency));
  }
  return table;
}

function signOf(currency: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay });
  return format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? currency;
}

function keyOf(sign: string): string {
  return sign.normalize('NFKC').toUpperCase().replace(/\.$/, '');
}
