import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/browser/chromium.js';
import { startSite } from '../../scripts/browser/site.js';
import { ROOT } from '../../scripts/manifest.js';

/** A stylesheet with one template, for the root. */
export const sheet = (body, top = '', version = '1.0') =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${top}` +
  `<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;

/** One Chromium for the tests of a file. It gives `open`, which serves files with dist/ behind them, and visits one. */
export function usingChromium(options) {
  let browser;
  beforeAll(async () => void (browser = await launchChromium(options)));
  afterAll(() => browser.close());
  return async (files, path) => {
    const site = await startSite(files, [join(ROOT, 'dist')]);
    onTestFinished(site.close);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const log = [];
    page.on('console', (message) => message.text().startsWith('xslt-view') && log.push(message.text()));
    page.on('pageerror', (error) => log.push(`uncaught ${error.message}`));
    await page.goto(site.url + path);
    return { page, log, ...site };
  };
}
