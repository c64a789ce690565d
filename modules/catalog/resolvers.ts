import { payload, withInput } from 'seamline';
import { isOnSale } from './access.ts';
import { listOf } from './domain/prices.ts';
import {
  createCollection,
  createCollectionInput,
  deleteCollection,
  deleteCollectionInput,
  updateCollection,
  updateCollectionInput,
} from './features/curate-collections.ts';
import {
  detailOf,
  lowestPriceOf,
  optionsOf,
  priceOf,
  productOf,
} from './features/describe-product.ts';
import {
  createProduct,
  createProductInput,
  updateProduct,
  updateProductInput,
} from './features/edit-products.ts';
import {
  addVariant,
  addVariantInput,
  removeVariant,
  removeVariantInput,
  updateVariant,
  updateVariantInput,
} from './features/edit-variants.ts';
import { listProducts, productsArguments } from './features/list-products.ts';
import {
  collectionArguments,
  collectionsArguments,
  listCollections,
  viewCollection,
} from './features/view-collections.ts';
import {
  productArguments,
  viewProduct,
  viewProductBySlug,
  viewVariant,
} from './features/view-product.ts';
import { lookAhead } from './look-ahead.ts';
import type { Resolvers } from './resolvers.generated.ts';
import type { CatalogScope } from './scope.ts';
import { readCollectionsOf } from './storage/collection-reads.ts';
import {
  readDescriptions,
  readProducts,
  readVariants,
  readVariantsOf,
} from './storage/product-reads.ts';

export const resolvers: Resolvers<CatalogScope> = {
  Query: {
    products: (_root, args, scope, info) =>
      withInput(productsArguments, args, (parsed) => listProducts(scope, parsed, lookAhead(info))),
    product: (_root, args, scope, info) =>
      withInput(productArguments, args, (parsed) =>
        viewProductBySlug(scope, parsed, lookAhead(info)),
      ),
    collections: (_root, args, scope) =>
      withInput(collectionsArguments, args, (parsed) => listCollections(scope, parsed)),
    collection: (_root, args, scope) =>
      withInput(collectionArguments, args, (parsed) => viewCollection(scope, parsed)),
  },
  Mutation: {
    createProduct: (_root, { input }, scope) =>
      payload(
        'product',
        withInput(createProductInput, input, (parsed) => createProduct(scope, parsed)),
      ),
    updateProduct: (_root, { input }, scope) =>
      payload(
        'product',
        withInput(updateProductInput, input, (parsed) => updateProduct(scope, parsed)),
      ),
    addVariant: (_root, { input }, scope) =>
      payload(
        'variant',
        withInput(addVariantInput, input, (parsed) => addVariant(scope, parsed)),
      ),
    updateVariant: (_root, { input }, scope) =>
      payload(
        'variant',
        withInput(updateVariantInput, input, (parsed) => updateVariant(scope, parsed)),
      ),
    removeVariant: (_root, { input }, scope) =>
      payload(
        'variant',
        withInput(removeVariantInput, input, (parsed) => removeVariant(scope, parsed)),
      ),
    createCollection: (_root, { input }, scope) =>
      payload(
        'collection',
        withInput(createCollectionInput, input, (parsed) => createCollection(scope, parsed)),
      ),
    updateCollection: (_root, { input }, scope) =>
      payload(
        'collection',
        withInput(updateCollectionInput, input, (parsed) => updateCollection(scope, parsed)),
      ),
    deleteCollection: (_root, { input }, scope) =>
      payload(
        'deletedId',
        withInput(deleteCollectionInput, input, (parsed) => deleteCollection(scope, parsed)),
      ),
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
    products: ({ slug }, args, scope, info) =>
      withInput(productsArguments, args, (parsed) =>
        listProducts(scope, parsed, lookAhead(info), slug),
      ),
  },
  ProductConnection: {
    totalCount: (connection) => connection.count(),
  },
};
