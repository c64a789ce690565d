import { EntitySchema } from '@mikro-orm/postgresql';
import { storedCustomFields, storedJson } from 'seamline';
import { z } from 'zod';
import { Collection } from '../domain/collection.ts';
import { Product } from '../domain/product.ts';
import { Variant } from '../domain/variant.ts';

// The shapes of the catalog's JSON columns. A field that is added to one needs a default.
// They are compiled, since every page of products passes through them.

export const storedLabels = z.compile(z.array(z.string()));

export const storedImages = z.compile(
  z.array(z.object({ url: z.string(), alt: z.string().nullable().default(null) })),
);

export const storedPrices = z.compile(z.record(z.string(), z.number()));

export const entities = [
  new EntitySchema<Product>({
    class: Product,
    tableName: 'products',
    properties: {
      id: { type: 'uuid', primary: true },
      slug: { type: 'text' },
      name: { type: 'text' },
      description: { type: 'text', nullable: true },
      status: { type: 'text' },
      vendor: { type: 'text', nullable: true },
      tags: { type: storedJson(storedLabels) },
      images: { type: storedJson(storedImages) },
      optionNames: { type: storedJson(storedLabels) },
      customFields: { type: storedJson(storedCustomFields) },
      createdAt: { type: 'datetime' },
      updatedAt: { type: 'datetime' },
    },
  }),
  new EntitySchema<Variant>({
    class: Variant,
    tableName: 'variants',
    properties: {
      id: { type: 'uuid', primary: true },
      productId: { type: 'uuid' },
      position: { type: 'integer' },
      name: { type: 'text' },
      sku: { type: 'text', nullable: true },
      optionValues: { type: storedJson(storedLabels) },
      prices: { type: storedJson(storedPrices) },
      imageUrl: { type: 'text', nullable: true },
      weightGrams: { type: 'integer' },
      taxClass: { type: 'text' },
      customFields: { type: storedJson(storedCustomFields) },
      removed: { type: 'boolean' },
    },
  }),
  new EntitySchema<Collection>({
    class: Collection,
    tableName: 'collections',
    properties: {
      id: { type: 'uuid', primary: true },
      slug: { type: 'text' },
      name: { type: 'text' },
      description: { type: 'text', nullable: true },
      customFields: { type: storedJson(storedCustomFields) },
    },
  }),
];
