import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { z } from 'zod';
import { parseConfig } from '../../project/config.ts';
import { askProvider } from '../ask.ts';
import { html } from '../html.ts';

const parse = (config) => parseConfig(config, 'seamline.config.ts');

class Everything {
  name = 'ours';
  confirm() {}
  check() {}
  cancel() {}
  refund() {}
  taxesFor() {}
  ratesFor() {}
  ORDER_CONFIRMED() {}
}

const provider = (changes) => Object.assign(new Everything(), changes);
const paying = (...providers) => ({ payments: { providers } });

describe('the config', () => {
  it("hands a team's own objects through", () => {
    const ours = new Everything();
    const { payments, tax, shipping, mail } = parse({
      ...paying(ours),
      tax: { provider: ours },
      shipping: { providers: [ours] },
      mail: { templates: ours },
    });

    for (const given of [
      payments.providers[0],
      tax.provider,
      shipping.providers[0],
      mail.templates,
    ]) {
      expect(given).toBe(ours);
    }
  });

  it.each([
    [
      'payments.providers[0].refund: It is missing. Expected a function of (charge, refund).',
      paying({ name: 'a' }),
    ],
    [
      'payments.providers[0].accepts: Expected a function',
      paying(provider({ accepts: 'invoice' })),
    ],
    ['payments.providers[0].name: Expected a name', paying(provider({ name: 'My/Bank' }))],
    [
      'payments.providers[0].name: The name "stripe" is reserved',
      paying(provider({ name: 'stripe' })),
    ],
    [
      'payments.providers[1].name: The name "ours" belongs to an earlier',
      paying(provider(), provider()),
    ],
    [
      'payments.providers[0].limits.USD.step: Expected a number',
      paying(provider({ limits: { USD: { step: 0n, minimum: 1n } } })),
    ],
    [
      'payments.providers[0].limits.USD.step: Totals in USD cannot be rounded',
      paying(provider({ limits: { USD: { step: 100n, minimum: 1n } } })),
    ],
    ['payments.providers[0]: Expected a payment provider, which is an object', paying(provider)],
    ['payments.providers[0]: Expected a payment provider, which is an object', paying(null)],
    ['tax.provider.taxesFor: It is missing', { tax: { provider: {} } }],
    ['tax.provider: Expected a tax provider', { tax: {} }],
    ['tax.timeoutMs: Expected a whole number', { tax: { provider: provider(), timeoutMs: 0 } }],
    [
      'shipping.providers[1].name: The name "ours"',
      { shipping: { providers: [provider(), provider()] } },
    ],
    [
      'mail.templates.ORDER_PAID: There is no such kind',
      { mail: { templates: { ORDER_PAID() {} } } },
    ],
    [
      'mail.templates.ORDER_FAILED: Expected a function',
      { mail: { templates: { ORDER_FAILED: 'Sorry' } } },
    ],
  ])('is refused at %s', (message, config) => {
    expect(() => parse(config)).toThrow(`seamline.config.ts, at ${message}`);
  });
});

describe('a call to a provider', () => {
  it('is aborted at its deadline', async () => {
    const aborted = Promise.withResolvers();
    const asking = askProvider(z.string(), 5, ({ signal }) => {
      signal.addEventListener('abort', () => aborted.resolve('too late'));
      return aborted.promise;
    });

    await expect(asking).rejects.toThrow('no answer within 5 ms');
    expect(await aborted.promise).toBe('too late');
  });

  it('says what is wrong with an answer', async () => {
    await expect(
      askProvider(z.object({ tax: z.bigint() }), 1000, () => ({ tax: 1 })),
    ).rejects.toThrow(/answer\.tax: .*expected bigint/);
  });
});

describe('the html tag', () => {
  it('gives the same markup, whatever its values are', async () => {
    const markupOf = (words) =>
      String(html`<a title="${words}">${[words, html`<b>${words}</b>`]}</a>`).match(/[<>"']/g);
    const unit = fc.constantFrom(...'<>"\'& a/=', '<script>');

    await fc.assert(
      fc.property(fc.string({ unit }), (words) => {
        expect(markupOf(words)).toEqual(markupOf('plain'));
      }),
      { seed: 1 },
    );
  });

  it('leaves out what is absent, and keeps zero', () => {
    expect(String(html`${null}${false}${undefined}${0}`)).toBe('0');
  });
});
