const WHOLE = new Intl.NumberFormat('en');
const ROUGH = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

export function count(number) {
  return WHOLE.format(number);
}

export function counted(number, noun) {
  return `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
}

export function duration(ms) {
  if (ms === null) return '–';
  if (ms < 995) return `${ROUGH.format(ms)} ms`;
  if (ms < 90_000) return `${ROUGH.format(ms / 1000)} s`;
  return ms < 5_400_000 ? `${ROUGH.format(ms / 60_000)} min` : `${ROUGH.format(ms / 3_600_000)} h`;
}

export function moment(iso) {
  return MOMENT.format(new Date(iso));
}

/** `PAYMENT_FAILED` becomes "payment failed". */
export function words(name) {
  return name.toLowerCase().replaceAll('_', ' ');
}
