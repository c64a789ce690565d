import { payload } from 'seamline';
import { isOnSale } from './access.ts';
import { listOf } from './domain/prices.ts';
import { addVariant } from './features/add-variant.ts';
import { createProduct } from './features/create-product.ts';
import {
  createCollection,
  deleteCollection,
  updateCollection,
} from './features/curate-collections.ts';
import {
  detailOf,
  lowestPriceOf,
  optionsOf,
  priceOf,
  productOf,
} from './features/describe-product.ts';
import { listProducts } from './features/list-products.ts';
import { removeVariant } from './features/remove-variant.ts';
import { updateProduct } from './features/update-product.ts';
import { updateVariant } from './features/update-variant.ts';
import { listCollections, viewCollection } from './features/view-collections.ts';
import { viewProduct, viewProductBySlug, viewVariant } from './features/view-product.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { CatalogScope } from './scope.ts';
import { readCollectionsOf } from './storage/collection-reads.ts';
import {
  readDescriptions,
  readProducts,
  readVariants,
  readVariantsOf,
} from './storage/product-reads.ts';
import { wantedBy } from './wanted.ts';

export const resolvers: Resolvers<CatalogScope> = {
  Query: {
    products: (_root, args, scope, info) => listProducts(scope, args, wantedBy(info)),
    product: (_root, args, scope, info) => viewProductBySlug(scope, args, wantedBy(info)),
    collections: (_root, args, scope) => listCollections(scope, args),
    collection: (_root, args, scope) => viewCollection(scope, args),
  },
  Mutation: {
    createProduct: (_root, { input }, scope) => payload('product', createProduct(scope, input)),
    updateProduct: (_root, { input }, scope) => payload('product', updateProduct(scope, input)),
    addVariant: (_root, { input }, scope) => payload('variant', addVariant(scope, input)),
    updateVariant: (_root, { input }, scope) => payload('variant', updateVariant(scope, input)),
    removeVariant: (_root, { input }, scope) => payload('variant', removeVariant(scope, input)),
    createCollection: (_root, { input }, scope) =>
      payload('collection', createCollection(scope, input)),
    updateCollection: (_root, { input }, scope) =>
      payload('collection', updateCollection(scope, input)),
    deleteCollection: (_root, { input }, scope) =>
      payload('deletedId', deleteCollection(scope, input)),
  },
  Product: {
    __resolveReference: ({ id }, scope) => viewProduct(scope, id),
    description: ({ id, description }, _args, { load }) =>
      description === undefined ? load(readDescriptions, id) : description,
    variants: ({ id, variants }, _args, { load }) => variants ?? load(readVariantsOf, id),
    options: (product, _args, scope) => optionsOf(scope, product),
    lowestPrice: (product, { currency }, scope) => lowestPriceOf(scope, product, currency),
    collections: ({ id }, _args, { load }) => load(readCollectionsOf, id),
    vendor: (product, _args, scope) => detailOf(scope, readProducts, product, 'vendor'),
    tags: (product, _args, scope) => detailOf(scope, readProducts, product, 'tags'),
    createdAt: (product, _args, scope) => detailOf(scope, readProducts, product, 'createdAt'),
    updatedAt: (product, _args, scope) => detailOf(scope, readProducts, product, 'updatedAt'),
  },
  Variant: {
    __resolveReference: ({ id }, scope) => viewVariant(scope, id),
    price: ({ prices }, { currency }, scope) => priceOf(scope, prices, currency),
    prices: ({ prices }) => listOf(prices),
    product: (variant, _args, scope) => productOf(scope, variant),
    isOnSale: (variant, _args, scope) => isOnSale(scope, variant),
    optionValues: (variant, _args, scope) => detailOf(scope, readVariants, variant, 'optionValues'),
    imageUrl: (variant, _args, scope) => detailOf(scope, readVariants, variant, 'imageUrl'),
    weightGrams: (variant, _args, scope) => detailOf(scope, readVariants, variant, 'weightGrams'),
    taxClass: (variant, _args, scope) => detailOf(scope, readVariants, variant, 'taxClass'),
  },
  Collection: {
    products: ({ slug }, args, scope, info) => listProducts(scope, args, wantedBy(info), slug),
  },
  ProductConnection: {
    totalCount: (connection) => connection.count(),
  },
};
