import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll } from '@jest/globals';
import { launchChromium } from './chromium.ts';

const SCREENSHOTS = new URL('../../../.cache/screenshots/', import.meta.url);

/** One Chromium for the tests of a file. The tabs that a test opens are closed after it. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
  afterAll(() => browser?.close());

  /**
   * Opens `url` as a new visitor, with Playwright's context `options`. Beside the `page`, it gives
   * two lists that a test should expect to stay empty: `foreignRequests`, the URLs on other hosts
   * that the page asked for (they are not fetched), and `pageErrors`, its uncaught exceptions.
   */
  async function open(url, options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 860 },
      locale: 'en-US',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(60_000);

    const foreignRequests = [];
    const isForeign = ({ protocol, host }) =>
      /^(http|ws)s?:$/.test(protocol) && host !== new URL(url).host;

    await context.route(isForeign, (route) => {
      foreignRequests.push(route.request().url());
      return route.abort();
    });

    const page = await context.newPage();
    const pageErrors = [];
    page.on('pageerror', (error) => pageErrors.push(error.message));
    page.on('websocket', (socket) => {
      if (isForeign(new URL(socket.url()))) foreignRequests.push(socket.url());
    });

    await page.goto(url);
    return { page, foreignRequests, pageErrors };
  }

  return { open };
}

/** Saves `.cache/screenshots/<name>.png`, for a person to look at. */
export function screenshot(page, name, options = {}) {
  return page.screenshot({ path: fileURLToPath(new URL(`${name}.png`, SCREENSHOTS)), ...options });
}
