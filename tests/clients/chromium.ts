/** Headless Chromium, from the variable CHROMIUM or from the PATH. */
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { REMOVE_INTL } from '../engines/engines.ts';

const executablePath =
  process.env.CHROMIUM ??
  process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

/** For the `skip` option of a test. */
export const withoutChromium = !executablePath && 'Chromium is not available: put it on the PATH, or set CHROMIUM';

export function launch(): Promise<Browser> {
  const quiet = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--no-first-run', ...quiet] });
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
