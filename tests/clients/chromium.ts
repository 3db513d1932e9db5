/** Headless Chromium, driven by Playwright. */
import { readFileSync } from 'node:fs';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { CHROMIUM_FLAGS, chromiumPath } from '../engines/chromium.ts';
import { REMOVE_INTL } from '../engines/engines.ts';

export { withoutChromium } from '../engines/chromium.ts';

export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath, args: CHROMIUM_FLAGS });
}

export type Host = 'with Intl' | 'without Intl';

export interface OpenPage {
  readonly page: Page;
  /** Uncaught errors, and what the console shows as an error or a warning: CSP violations and missing data too. */
  readonly problems: readonly string[];
  /** The lines of `console.log`. */
  readonly printed: readonly string[];
}

export async function openPage(
  browser: Browser,
  url: string,
  host: Host,
  device: BrowserContextOptions = {},
): Promise<OpenPage> {
  const page = await browser.newPage({
    viewport: { width: 1344, height: 840 },
    locale: 'en-US',
    timezoneId: 'UTC',
    ...device,
  });
  const printed: string[] = [];
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  page.on('console', (message) => message.type() === 'log' && printed.push(message.text()));
  if (host === 'without Intl')
    await page.addInitScript(`(function () {${readFileSync(REMOVE_INTL, 'utf8')}\n}).call(globalThis)`);
  await page.goto(url);
  return { page, problems, printed };
}
