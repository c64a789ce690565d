import { currencyCode, customFieldsInput, moneyInput, Refusal, text } from 'seamline';
import { z } from 'zod';
import type { CatalogErrorCode } from '../index.ts';
import { safeDescription } from './description.ts';

export const MAX_VARIANTS = 2048;
const MAX_OPTIONS = 10;
const MAX_NAME = 255;
const MAX_DESCRIPTION = 100_000;
const MAX_WEIGHT_GRAMS = 100_000_000;

/** An image in a data URL has an origin of its own, so even an SVG cannot reach the shop's pages. */
const INLINE_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif|svg\+xml);base64,[a-z\d+/]+=*$/i;

/** What a caller may leave out or send as null, and what it is read as. */
type Nullish<Given extends z.ZodType, Read> = z.ZodPipe<
  z.ZodOptional<z.ZodNullable<Given>>,
  z.ZodType<Read, z.output<Given> | null | undefined>
>;

/** For a field that cannot be empty, GraphQL's null means the same as leaving it out. */
export function omissible<Schema extends z.ZodType>(
  schema: Schema,
): Nullish<Schema, z.output<Schema> | undefined> {
  return schema.nullish().transform((value) => value ?? undefined);
}

/** Null or a blank clears the field. Left out, it stays as it is. */
function clearable(
  schema: z.ZodType<string, string>,
): z.ZodOptional<z.ZodType<string | null, string | null>> {
  return z
    .string()
    .nullable()
    .transform((value) => value?.trim() || null)
    .pipe(schema.nullable())
    .transform((value) => value || null)
    .optional();
}

function line(maxLength: number): z.ZodString {
  return text(maxLength)
    .normalize()
    .regex(/^\P{Cc}*$/u, 'must be one line of text');
}

export const name = line(MAX_NAME);

export const slug = text(MAX_NAME)
  .toLowerCase()
  .normalize()
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{So}._~-]*$/u, 'expected letters, digits and hyphens');

/** A slug to look for. One that no product could have finds nothing, and is no error. */
export const soughtSlug = z.string().toLowerCase().normalize();

export const status = z.enum(['DRAFT', 'PUBLISHED', 'ARCHIVED']);

const withinLimit = z.string().max(MAX_DESCRIPTION);

export const description = clearable(withinLimit.transform(safeDescription).pipe(withinLimit));

const imageUrl = text(8192).refine(
  (url) => INLINE_IMAGE.test(url) || (/^https?:\/\/[^\s"<>]+$/i.test(url) && URL.canParse(url)),
  'expected an http or https URL, or an image in a base64 data URL',
);

const image = z.object({
  url: imageUrl,
  alt: clearable(line(512)).transform((alt) => alt ?? null),
});

const tags = z
  .array(name)
  .max(250)
  .transform((given) => [...new Set(given)]);

const optionNames = z
  .array(name)
  .max(MAX_OPTIONS)
  .refine(
    (names) => new Set(names.map((each) => each.toLowerCase())).size === names.length,
    'two options have the same name',
  );

export const productChanges = z.object({
  slug: omissible(slug),
  name: omissible(name),
  description,
  status: omissible(status),
  vendor: clearable(name),
  tags: omissible(tags),
  images: omissible(z.array(image).max(250)),
  optionNames: omissible(optionNames),
  customFields: customFieldsInput,
});

export const variantChanges = z.object({
  name: omissible(name),
  sku: clearable(name),
  optionValues: omissible(z.array(name).max(MAX_OPTIONS)),
  price: omissible(moneyInput),
  prices: omissible(z.array(moneyInput).max(200)),
  removePrices: omissible(z.array(currencyCode).max(200)),
  imageUrl: clearable(imageUrl),
  weightGrams: omissible(z.int().min(0).max(MAX_WEIGHT_GRAMS)),
  taxClass: omissible(line(100).toLowerCase()),
  customFields: customFieldsInput,
});

export type ProductChanges = Partial<z.output<typeof productChanges>>;
export type VariantChanges = Partial<z.output<typeof variantChanges>>;

export const variantList = z
  .array(z.custom<z.input<typeof variantChanges>>())
  .min(1, 'a product needs at least one variant')
  .max(MAX_VARIANTS, `a product has at most ${MAX_VARIANTS} variants`)
  .pipe(z.array(variantChanges));

export function slugTaken(thing: 'product' | 'collection'): Refusal<CatalogErrorCode> {
  return new Refusal('SLUG_TAKEN', `Another ${thing} has this slug.`, ['slug']);
}
