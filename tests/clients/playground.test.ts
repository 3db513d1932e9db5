import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import type { Browser, Page } from 'playwright-core';
import { serve, type Server } from '../../scripts/playground/server.ts';
import { writeSite } from '../../scripts/playground/site.ts';
import { launch, openPage, withoutChromium } from './chromium.ts';
import { sharedProject } from './project.ts';

const site = join(sharedProject(), 'playground');

async function waitUntilShown(page: Page, locale: string): Promise<void> {
  await page.locator(`.ours [lang="${locale}"]`).first().waitFor();
  await page.locator('#status:empty').waitFor({ state: 'attached' });
}

async function cellsOf(page: Page, selector: string): Promise<string[]> {
  return (await page.locator(selector).allTextContents()).map((text) => text.replace(/[\u00a0\u2009\u202f]/g, ' '));
}

describe('the playground', { skip: withoutChromium }, () => {
  let browser: Browser;
  let server: Server;

  before(async () => {
    writeSite(join(sharedProject(), 'node_modules/intl402/dist/cli.js'), site);
    [browser, server] = await Promise.all([launch(), serve(site)]);
  });

  after(async () => {
    server.close();
    await browser.close();
  });

  test('its policy forbids eval', () => {
    const [, policy] = /Content-Security-Policy" content="([^"]*)"/.exec(
      readFileSync(join(site, 'index.html'), 'utf8'),
    )!;
    assert.match(policy, /default-src 'self'/);
    assert.doesNotMatch(policy, /unsafe/);
  });

  test('works without Intl, and fetches only what is chosen', async () => {
    const fetched = (from: number): string[] => server.requests.slice(from).filter((path) => path.startsWith('/data/'));
    const idsOf = (paths: string[]): string[] => [...new Set(paths.map((path) => path.split('/').at(-1)!))].sort();
    const { page, problems } = await openPage(browser, `${server.url}?locale=de`, 'without Intl');
    await waitUntilShown(page, 'de');
    assert.deepEqual(await cellsOf(page, '.ours'), [
      '-1.234.567,89 €',
      '150 Mio. Kilometer',
      'Samstag, 14. März 2026 um 15:09:26 UTC',
      '14.–21. März 2026',
      'vorgestern',
      '1 Stunde, 46 Minuten',
      'Oslo, Lima oder Accra',
      'other, one, other, other, other',
      'Französisch (Kanada)',
      'apple, Århus, chata, hrad, Öl, Zoë',
      'It’s | 3.14 | isn’t | it',
      'de-Latn-DE',
    ]);
    assert.equal(await page.locator('.absent').count(), 12);
    assert.deepEqual(idsOf(fetched(0)), ['de.json']);

    const beforeDanish = server.requests.length;
    await page.selectOption('[name=locale]', 'da');
    await waitUntilShown(page, 'da');
    assert.deepEqual(idsOf(fetched(beforeDanish)), ['da.json']);
    await page.fill('[name=pattern]', 'gaard');
    assert.deepEqual(await cellsOf(page, 'mark'), ['gård', 'GAARD']);

    const beforeDates = server.requests.length;
    await page.selectOption('[name=timeZone]', 'Asia/Tokyo');
    await page.selectOption('[name=calendar]', 'japanese');
    await page.locator('.ours', { hasText: /15\. marts 8 Reiwa.*00\.09\.26/ }).waitFor();
    assert.deepEqual(fetched(beforeDates), ['/data/time-zones/Asia/Tokyo.json', '/data/calendars/japanese.json']);
    assert.deepEqual(problems, []);
  });

  test('shows the native results beside its own', async () => {
    const { page, problems } = await openPage(browser, `${server.url}?locale=de&timeZone=Europe/Berlin`, 'with Intl');
    await waitUntilShown(page, 'de');
    assert.deepEqual(await cellsOf(page, 'td:last-child'), await cellsOf(page, '.ours'));
    assert.deepEqual(await cellsOf(page, 'mark'), ['café', 'CAFÉ', 'Cafe', 'cafe', 'Cafè']);
    assert.deepEqual(problems, []);
    // The picture in the docs is taken here.
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  });
});
