const CODES = 'AT AU BE CA CH DE DK ES FI FR GB IE IT JP NL NO NZ PL PT SE US'.split(' ');

const names = new Intl.DisplayNames('en', { type: 'region' });

/** The countries that this shop offers. The API takes any ISO 3166 code. */
export const COUNTRIES = CODES.map((code) => ({ code, name: countryName(code) })).sort((a, b) =>
  a.name.localeCompare(b.name),
);

export function countryName(code: string): string {
  return names.of(code) ?? code;
}
