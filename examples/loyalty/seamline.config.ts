import { defineConfig } from 'seamline';
import { loyalty } from './modules/loyalty/module.ts';
import { courier } from './providers/courier.ts';

export default defineConfig({
  modules: [loyalty],
  customFields: {
    // An order gets the fields of its cart, so the saga step sees this too.
    Cart: { usePoints: { type: 'boolean', description: 'Spends 100 points for a tenth off.' } },
  },
  shipping: { providers: [courier] },
});
