import { z } from 'zod';
import { OperatorError } from '../kernel/errors.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads the settings that `schema` names. An empty value counts as unset. */
export function readSettings<Schema extends z.ZodType>(
  schema: Schema,
  environment: Environment,
): z.output<Schema> {
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;

  // Values stay out of the message, since many of them are secrets.
  const problems = result.error.issues.map(
    (issue) => `Bad setting ${String(issue.path[0])}: ${issue.message}`,
  );
  throw new OperatorError(problems.join('\n'));
}

/** The name of a module's own setting, such as `ORDERS_DATABASE_URL`. */
export function moduleSettingName(module: string, setting: string): string {
  return `${module.toUpperCase()}_${setting}`;
}

/** `on` or `off`; also `true`, `false`, `1`, `0`, `yes` and `no`. */
export const flag = z.stringbool();

export function wholeNumber(least: number, most: number): z.ZodType<number> {
  const error = `expected a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int(error).min(least, error).max(most, error);
}

export function commaList<Item>(item: z.ZodType<Item, string>): z.ZodType<Item[]> {
  return z
    .string()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .pipe(z.array(item));
}
