const ISO = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;
const LOCAL = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)/;

const DAY_MS = 86_400_000;
/** A spreadsheet counts days from here. */
const SHEET_EPOCH = Date.UTC(1899, 11, 30);

/** Whether a day has come, whichever way round its day and month are. False, if it is no date. */
export function hasCome(text: string, now: Date): boolean {
  const days = daysMeantBy(text);
  return days.length > 0 && days.every((day) => day <= now.getTime());
}

function daysMeantBy(text: string): number[] {
  if (/^\d{5}([.,]\d+)?$/.test(text)) return [SHEET_EPOCH + parseInt(text) * DAY_MS];
  if (/^\d{10}$/.test(text)) return [Number(text) * 1000];

  const [year, month, day] = ISO.exec(text)?.slice(1).map(Number) ?? [];
  if (year && month && day) return dayAt(year, month, day);

  const [first, second, last] = LOCAL.exec(text)?.slice(1).map(Number) ?? [];
  if (!first || !second || last === undefined) return daysInWords(text);

  const fullYear = last < 100 ? 2000 + last : last;
  return [...dayAt(fullYear, first, second), ...dayAt(fullYear, second, first)];
}

/** "4 Mar 2027". Of "4. März 2027" only the year is understood, so it may be as late as its end. */
function daysInWords(text: string): number[] {
  const [inEnglish] = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i.exec(text) ?? [];
  const parsed = inEnglish && /\d\D+\d\d/.test(text) ? Date.parse(`${text} UTC`) : NaN;
  if (!Number.isNaN(parsed)) return [parsed];

  const [year] = /\b20\d\d\b/.exec(text) ?? [];
  return year === undefined ? [] : dayAt(Number(year), 12, 31);
}

function dayAt(year: number, month: number, day: number): number[] {
  return month <= 12 && day <= 31 ? [Date.UTC(year, month - 1, day)] : [];
}
