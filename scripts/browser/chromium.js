import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

/** With `xslt: false` it is the browser to come, which has no XSLT of its own. */
export function launchChromium({ xslt = true } = {}) {
  const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';
  if (!existsSync(executablePath)) throw new Error(`There is no ${executablePath}. Install Chromium, or set CHROMIUM.`);
  return chromium.launch({ executablePath, args: [`--${xslt ? 'enable' : 'disable'}-blink-features=XSLT`] });
}

/** Gives a page both processors: Chromium's as `Native`, and that of the script at `url` as `XSLTProcessor`. */
export async function addPolyfill(page, url) {
  await page.evaluate('globalThis.Native = XSLTProcessor; delete globalThis.XSLTProcessor');
  await page.addScriptTag({ url });
}
