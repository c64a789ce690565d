import type { Allowance } from '../kernel/allowance.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../kernel/durations.ts';
import { type FieldPath, Refusal } from '../kernel/errors.ts';

export type Holder = 'key' | 'account' | 'address' | 'subject';

const WHOSE: Record<Holder, string> = {
  key: ' for this API key',
  account: ' for this account',
  address: ' from this address',
  subject: '',
};

const UNITS = [
  { ms: DAY_MS, one: 'a day', many: 'days' },
  { ms: HOUR_MS, one: 'an hour', many: 'hours' },
  { ms: MINUTE_MS, one: 'a minute', many: 'minutes' },
];

interface Excess {
  readonly max: number;
  readonly holder: Holder;
  readonly waitMs?: number;
  readonly field?: FieldPath;
}

export function allowanceSpent(
  { name, counts, windowMs }: Pick<Allowance, 'name' | 'counts' | 'windowMs'>,
  { max, holder, waitMs, field }: Excess,
): Refusal {
  const retryAfter = waitMs === undefined ? undefined : Math.max(1, Math.ceil(waitMs / 1000));
  const limit = `${max} ${counts} ${inWords(windowMs)}${WHOSE[holder]}`;
  const advice = retryAfter === undefined ? '' : ` Try again in ${retryAfter} s.`;

  const message = `The request is past the ${name} limit of ${limit}.${advice}`;
  return new Refusal('RATE_LIMITED', message, field, { limit: name, max, retryAfter });
}

export function tooManyInRequest(
  { name, counts }: Allowance,
  max: number,
  field?: FieldPath,
): Refusal {
  const message = `The request is past the ${name} limit of ${max} ${counts} in one request. Try again in another.`;
  return new Refusal('RATE_LIMITED', message, field, { limit: name, max });
}

function inWords(windowMs: number | undefined): string {
  if (windowMs === undefined) return 'at a time';

  const unit = UNITS.find(({ ms }) => windowMs % ms === 0);
  if (!unit) return `in ${windowMs / 1000} s`;
  return windowMs === unit.ms ? unit.one : `in ${windowMs / unit.ms} ${unit.many}`;
}
