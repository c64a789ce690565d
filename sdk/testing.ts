// What `seamline/testing` exports. It works with any test runner. Every name here is promised for good.
export type { TestClient } from './testing/clients.ts';
export { eventually } from './testing/eventually.ts';
export { startModule, type TestModule } from './testing/module.ts';
export { paymentConformance } from './testing/payment-conformance.ts';
export { orderReaches, placeOrder, stockVariant } from './testing/shop.ts';
export { startStore, type TestStore } from './testing/store.ts';
