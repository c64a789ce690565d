import { decimalsOf, money, type ShippingProvider } from 'seamline';

const HEAVIEST_GRAMS = 5000;

/** Prices in whole units of the cart's currency. A real one would ask the carrier, with `signal`. */
export const courier: ShippingProvider = {
  name: 'courier',

  ratesFor({ weightGrams, value: { currency } }) {
    const priceOf = (units: bigint) => money(units * 10n ** BigInt(decimalsOf(currency)), currency);

    const collect = { code: 'collect', name: 'Collect in store', price: priceOf(0n) };
    const express = { code: 'express', name: 'Express courier', price: priceOf(9n) };
    return weightGrams > HEAVIEST_GRAMS ? [collect] : [collect, express];
  },
};
