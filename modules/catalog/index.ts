import {
  batchRead,
  command,
  customValuesSchema,
  defineContract,
  defineEvent,
  id,
  moneySchema,
} from 'seamline';
import { z } from 'zod';

/** Absent where the config gives the type none. In an import, null clears a value. */
const customFields = customValuesSchema.optional();

const variant = z.object({
  id,
  productId: id,
  productName: z.string(),
  name: z.string(),
  sku: z.string().nullable(),
  /** False once it is removed, or while its product is a draft or archived. */
  purchasable: z.boolean(),
  /** At most one in each currency. */
  prices: z.array(moneySchema),
  weightGrams: z.int(),
  taxClass: z.string(),
  customFields,
});

export type CatalogVariant = z.infer<typeof variant>;

const variantRecord = z.object({
  name: z.string(),
  sku: z.string().nullable(),
  /** One for each of the product's option names, in their order. */
  optionValues: z.array(z.string()),
  prices: z.array(z.object({ amount: z.string(), currency: z.string() })),
  imageUrl: z.string().nullable(),
  weightGrams: z.number(),
  taxClass: z.string(),
  customFields,
});

const productRecord = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  status: z.enum(['DRAFT', 'PUBLISHED', 'ARCHIVED']),
  vendor: z.string().nullable(),
  tags: z.array(z.string()),
  images: z.array(z.object({ url: z.string(), alt: z.string().nullable() })),
  collections: z.array(z.object({ slug: z.string(), name: z.string() })),
  optionNames: z.array(z.string()),
  customFields,
});

/** Where a product comes from, and what its file says that helps to find it in the store. */
const origin = z.object({
  /** A system, or one shop of it. */
  source: z.string(),
  /** The product's id there. */
  key: z.string().optional(),
  /** Whether the source tells products apart by an id, by an id that is the slug, or only by name. */
  knownBy: z.enum(['id', 'slug', 'name']),
  /** The slug that the first product of its name gets, and the one that it gets if it comes later. */
  usualSlug: z.string(),
  longerSlug: z.string().optional(),
  /** How many other products of the file have its usual slug, and which of its SKUs others have. */
  namesakes: z.int(),
  repeatedSkus: z.array(z.string()),
  /** Set if the keys of its variants may be mere row numbers. It counts where it is known by name. */
  keysCountRows: z.boolean().optional(),
});

const importedVariant = variantRecord
  .partial()
  .required({ optionValues: true, prices: true })
  .extend({ key: z.string().optional() });

/** What is left out stays as it is, or takes its default in a new product or variant. */
const importedProduct = productRecord
  .partial()
  .required({ slug: true })
  .extend({
    /** Without one, the product is the one with this slug. With one, only a new product takes it. */
    origin: origin.optional(),
    variants: z.array(importedVariant),
    /** Its file may leave some options out, as a price list does. */
    mayLackOptions: z.boolean().optional(),
    /** What its source means by it, if it proves to be a variant of another product. */
    asVariant: z.enum(['sold', 'disabled']).optional(),
    /** Variants that the source does not sell. A product that has no others becomes a draft. */
    withdrawn: z
      .array(importedVariant.pick({ key: true, sku: true, optionValues: true }))
      .optional(),
  });

const importRequest = z.object({
  dryRun: z.boolean(),
  products: z.array(importedProduct),
  /** What becomes of a product that may be one that the store has. By default it is refused. */
  whenUnsure: z.enum(['update', 'create']).optional(),
});

const exportedProduct = productRecord.extend({
  id,
  variants: z.array(variantRecord.extend({ id })),
});

const importOutcome = z.discriminatedUnion('outcome', [
  z.object({
    outcome: z.enum(['created', 'updated', 'unchanged']),
    /** In the order given. A dry run has no id for a variant that it would create. */
    variantIds: z.array(id.nullable()),
    slug: z.string().optional(),
    isPublished: z.boolean().optional(),
    /** Whether it has variants on offer that the import does not list. */
    hasUnlisted: z.boolean().optional(),
    /** What whoever imports may not expect. */
    effects: z.array(z.enum(['variants only', 'variants removed', 'renamed'])).optional(),
  }),
  z.object({
    outcome: z.literal('refused'),
    message: z.string(),
    field: z.array(z.string()),
    /** Set if its id names an unlike product, or it is like one that no id names. */
    doubt: z.enum(['id', 'likeness']).optional(),
  }),
]);

export type ImportedProduct = z.infer<typeof importedProduct>;
export type ImportRequest = z.infer<typeof importRequest>;
export type ImportOutcome = z.infer<typeof importOutcome>;
export type ExportedProduct = z.infer<typeof exportedProduct>;

export const catalogContract = defineContract('catalog', {
  /** Variants in any state. A variant is never deleted, because orders point at it. */
  variants: batchRead({ version: 1, key: id, value: variant }),

  /** Products in any state. */
  products: batchRead({
    version: 1,
    key: id,
    value: z.object({ id, name: z.string(), published: z.boolean() }),
  }),

  /** Creates or updates products, each whole or not at all. Again, it changes nothing. */
  importProducts: command({
    version: 1,
    idempotencyKey: 'products',
    input: importRequest,
    output: z.object({ outcomes: z.array(importOutcome) }),
  }),

  /** The ids of the variants that an import of this product would change, in its order. */
  findImportedVariants: batchRead({
    version: 1,
    key: importedProduct,
    value: z.array(id.nullable()),
  }),

  /** The next products in any state, oldest first. Past the last one the list is empty. */
  exportProducts: batchRead({
    version: 1,
    key: z.object({ after: id.nullable(), first: z.int().min(1).max(250) }),
    value: z.array(exportedProduct),
  }),
});

/** A product or one of its variants was created or changed. */
export const ProductChanged = defineEvent('catalog.ProductChanged', {
  version: 1,
  key: 'productId',
  data: z.object({ productId: id }),
});

export type CatalogErrorCode = 'SLUG_TAKEN' | 'DUPLICATE_VARIANT' | 'LAST_VARIANT' | 'NOT_FOUND';
