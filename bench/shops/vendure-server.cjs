// Runs Vendure from the folder that it was installed in, with its default settings but for the
// database, bearer tokens and its own test payment handler. Given a catalog, it imports that first.
const { createRequire } = process.getBuiltinModule('node:module');

const [installation, catalog] = process.argv.slice(2);
const load = createRequire(`${installation}/`);
const vendure = load('@vendure/core');

const config = {
  apiOptions: { hostname: '127.0.0.1', port: 0 },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: 'bench', password: process.env.ADMIN_PASSWORD },
  },
  dbConnectionOptions: { type: 'postgres', url: process.env.DATABASE_URL, synchronize: !!catalog },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
};

const initialData = {
  defaultLanguage: 'en',
  defaultZone: 'Americas',
  countries: [{ code: 'US', name: 'United States', zone: 'Americas' }],
  taxRates: [{ name: 'standard', percentage: 0 }],
  shippingMethods: [{ name: 'Free', price: 0 }],
  paymentMethods: [
    {
      name: 'Test',
      handler: {
        code: vendure.dummyPaymentHandler.code,
        arguments: [{ name: 'automaticSettle', value: 'true' }],
      },
    },
  ],
  collections: [],
};

const start = () => vendure.bootstrap(config);
const started = catalog ? load('@vendure/core/cli').populate(start, initialData, catalog) : start();

started.then((app) => {
  console.log(`running at http://127.0.0.1:${app.getHttpServer().address().port}/shop-api`);
});
