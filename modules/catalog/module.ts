import { customFieldsOf, defineModule, type Setup } from 'seamline';
import { access } from './access.ts';
import { extensible } from './custom-fields.ts';
import { findImportedVariants, importProducts } from './features/import-products.ts';
import { exportProducts, offerVariants } from './features/offer-products.ts';
import { updateListingsAtStart } from './features/update-listings.ts';
import { catalogContract, ProductChanged } from './index.ts';
import { listeners } from './listeners.ts';
import { resolvers } from './resolvers.ts';
import { catalogWork } from './scope.ts';
import { entities } from './storage/entities.ts';
import { readProducts } from './storage/product-reads.ts';

export const catalog = defineModule({
  name: 'catalog',
  folder: new URL('./', import.meta.url),
  requires: {},
  provides: catalogContract,
  handlers: {
    variants: offerVariants,
    products: async ({ db }, ids) =>
      (await readProducts(db, ids)).map(
        (product) => product && { ...product, published: product.status === 'PUBLISHED' },
      ),
    importProducts,
    findImportedVariants,
    exportProducts: (scope, pages) => Promise.all(pages.map((page) => exportProducts(scope, page))),
  },
  publishes: [ProductChanged],
  listeners,
  entities,
  extensible,
  cachesReads: true,
  resolvers,
  access,
  work: catalogWork,
  services: ({ config }: Setup) => ({ customFields: customFieldsOf(config, extensible) }),
  async start(newScope, { serving }) {
    if (serving) await updateListingsAtStart(newScope());
  },
});
