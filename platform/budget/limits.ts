import { z } from 'zod';
import { Refusal } from '../kernel/errors.ts';
import { wholeNumber } from '../settings/read-settings.ts';

// The longest string that V8 can make is a little over 500 MB.
export const budgetSettings = z.object({
  /** Objects in one answer. */
  SEAMLINE_MAX_ANSWER_OBJECTS: wholeNumber(1, 1_000_000_000).default(50_000),
  /** Bytes in one answer. */
  SEAMLINE_MAX_ANSWER_BYTES: wholeNumber(1, 500_000_000).default(16_000_000),
});

/** The two limits that an operator sets. The others follow from them. */
export interface AnswerSize {
  readonly objects: number;
  readonly bytes: number;
}

export interface BudgetLimits extends AnswerSize {
  readonly values: number;
  readonly errors: number;
  readonly reads: number;
}

const VALUES_AN_OBJECT = 6;
const MAX_ERRORS = 5000;
const DEFAULT_READS = 32_000_000;

const WHAT_IS_COUNTED: Record<keyof BudgetLimits, string> = {
  objects: 'objects in an answer',
  values: 'fields and list items in an answer and its arguments',
  bytes: 'bytes in an answer',
  errors: 'errors in an answer',
  reads: 'bytes read for an answer',
};

export function answerSizeIn(settings: z.output<typeof budgetSettings>): AnswerSize {
  return {
    objects: settings.SEAMLINE_MAX_ANSWER_OBJECTS,
    bytes: settings.SEAMLINE_MAX_ANSWER_BYTES,
  };
}

/** A small answer may need much to be read, so lowering `bytes` leaves `reads` as it is. */
export function limitsFor({ objects, bytes }: AnswerSize): BudgetLimits {
  const reads = Math.max(DEFAULT_READS, 2 * bytes);
  return { objects, bytes, values: VALUES_AN_OBJECT * objects, errors: MAX_ERRORS, reads };
}

export function overBudget(limit: keyof BudgetLimits, limits: BudgetLimits): Refusal {
  const max = limits[limit];
  const message = `The request is past the ${limit} limit of ${max} ${WHAT_IS_COUNTED[limit]}. Ask for smaller pages, fewer nested lists or fewer fields.`;
  return new Refusal('LIMIT_EXCEEDED', message, undefined, { limit, max });
}

export function isOverBudget(error: unknown): error is Refusal {
  return error instanceof Refusal && isBudgetLimit(error.passed?.limit);
}

export function isBudgetLimit(name: unknown): name is keyof BudgetLimits {
  return typeof name === 'string' && Object.hasOwn(WHAT_IS_COUNTED, name);
}
