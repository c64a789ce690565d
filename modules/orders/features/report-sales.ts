import { calendarDate, DAY_MS, invalidInput, text } from 'seamline';
import { z } from 'zod';
import type { OrdersScope } from '../scope.ts';
import { knowsTimeZone, readSalesByDay } from '../storage/sales-reads.ts';
import type { DailySalesView } from '../views.ts';

const MAX_DAYS = 366;

export const periodArguments = z.object({
  from: calendarDate,
  to: calendarDate,
  timeZone: text(100)
    .nullish()
    .transform((name) => name ?? 'UTC'),
});

/** Sums the orders that were paid for and not cancelled, by the day they were placed. */
export async function reportSales(
  { db }: OrdersScope,
  period: z.output<typeof periodArguments>,
): Promise<DailySalesView[]> {
  const days = (Date.parse(period.to) - Date.parse(period.from)) / DAY_MS + 1;
  if (days < 1) throw invalidInput(['to'], 'must not be before `from`');
  if (days > MAX_DAYS) throw invalidInput(['to'], `a report covers at most ${MAX_DAYS} days`);
  if (!(await knowsTimeZone(db, period.timeZone))) {
    throw invalidInput(['timeZone'], 'expected an IANA time zone such as Europe/Berlin');
  }

  return readSalesByDay(db, period);
}
