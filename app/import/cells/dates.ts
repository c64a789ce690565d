const ISO = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;
const LOCAL = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)/;

/** Whether a day has come, whichever way round its day and month are. False, if it is no date. */
export function hasCome(text: string, now: Date): boolean {
  const days = daysMeantBy(text);
  return days.length > 0 && days.every((day) => day <= now.getTime());
}

function daysMeantBy(text: string): number[] {
  const [year, month, day] = ISO.exec(text)?.slice(1).map(Number) ?? [];
  if (year && month && day) return dayAt(year, month, day);

  const [first, second, last] = LOCAL.exec(text)?.slice(1).map(Number) ?? [];
  if (!first || !second || last === undefined) return [];

  const fullYear = last < 100 ? 2000 + last : last;
  return [...dayAt(fullYear, first, second), ...dayAt(fullYear, second, first)];
}

function dayAt(year: number, month: number, day: number): number[] {
  return month <= 12 && day <= 31 ? [Date.UTC(year, month - 1, day)] : [];
}
