import { EntitySchema } from '@mikro-orm/postgresql';
import { storedCustomFields, storedJson } from 'seamline';
import { Collection } from '../domain/collection.ts';
import { Product } from '../domain/product.ts';
import { Variant } from '../domain/variant.ts';
import { storedImages, storedLabels, storedPrices } from './stored-shapes.ts';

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
