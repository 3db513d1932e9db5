import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { serve, type Server } from '../../scripts/playground/server.ts';
import { writeSite } from '../../scripts/playground/site.ts';
import { checkExample } from '../docs/examples.ts';
import { launch, openPage, withoutChromium, type Host, type OpenPage } from './chromium.ts';
import { sharedProject } from './project.ts';

const site = join(sharedProject(), 'playground');

/** A picture is saved if its variable holds an absolute path. docs/playground.png is that of the desktop. */
const SCREENS = {
  desktop: { width: 1344, picture: process.env.SCREENSHOT },
  phone: { width: 375, picture: process.env.PHONE_SCREENSHOT },
};

/** The ids or tags of the elements that reach beyond the window, or whose content does not fit them. */
const CUT_OFF = `[...document.querySelectorAll('html, section, td, pre, label, #result > *, #parts li')]
  .filter((each) => each.getBoundingClientRect().right > innerWidth || each.scrollWidth > each.clientWidth + 1)
  .map((each) => each.id || each.tagName)`;

async function waitUntilShown(page: Page): Promise<void> {
  await page.locator('body:has(td.ours) #status:empty').waitFor({ state: 'attached' });
}

/** Sets controls by their names, one after the other. */
async function enter(page: Page, values: Record<string, string>): Promise<void> {
  for (const [name, value] of Object.entries(values)) {
    const selector = `[name=${name}]`;
    if (await page.locator(`select${selector}`).count()) await page.selectOption(selector, { value });
    else await page.fill(selector, value);
    await waitUntilShown(page);
  }
}

async function textsOf(page: Page, selector: string): Promise<string[]> {
  return (await page.locator(selector).allTextContents()).map((text) => text.replace(/[\u00a0\u2009\u202f]/g, ' '));
}

async function copy(page: Page, button: string): Promise<string> {
  await page.click(button);
  await page.locator('#copied', { hasText: button.replace('#copy-', '') }).waitFor();
  return page.evaluate('navigator.clipboard.readText()');
}

describe('the playground', { skip: withoutChromium }, () => {
  let browser: Browser;
  let server: Server;

  async function open(query: string, host: Host, device?: BrowserContextOptions): Promise<OpenPage> {
    const opened = await openPage(browser, server.url + query, host, device);
    await waitUntilShown(opened.page);
    return opened;
  }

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
    const { page, problems } = await open('?locale=de', 'without Intl');
    assert.deepEqual(await textsOf(page, 'td.ours'), [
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
      'It’s| |3.14|,| |isn’t| |it|?',
      'de-Latn-DE',
    ]);
    assert.equal(await page.locator('td.absent').count(), 12);
    assert.deepEqual(fetched(0), ['/data/intl402-manifest.json', '/data/locale-data/de.json']);

    const beforeDanish = server.requests.length;
    await enter(page, { locale: 'da', pattern: 'gaard' });
    assert.deepEqual(await textsOf(page, '#passage mark'), ['gård', 'GAARD']);
    await enter(page, { timeZone: 'Asia/Tokyo', calendar: 'japanese' });
    assert.match((await textsOf(page, 'td.ours'))[2], /15\. marts 8 Reiwa.*00\.09\.26/);
    const files = ['locale-data/da', 'time-zones/Asia/Tokyo', 'calendars/japanese'];
    assert.deepEqual(
      fetched(beforeDanish),
      files.map((name) => `/data/${name}.json`),
    );
    assert.deepEqual(problems, []);
  });

  for (const [name, { width, picture }] of Object.entries(SCREENS)) {
    test(`on a ${name}, an option is edited, and a link opens the same state`, async () => {
      const device = { viewport: { width, height: 800 }, permissions: ['clipboard-read', 'clipboard-write'] };
      const { page, problems } = await open('?locale=de&timeZone=Europe/Berlin', 'with Intl', device);
      assert.deepEqual(await textsOf(page, 'td.theirs'), await textsOf(page, 'td.ours'));
      // The picture in the docs is taken here.
      if (picture) await page.screenshot({ path: picture, fullPage: true });

      await enter(page, { value: '3 to 5', style: '', currency: '', minimumFractionDigits: '1', filter: 'öst' });
      assert.deepEqual(await textsOf(page, '#result bdi'), ['3,0–5,0', '3,0–5,0']);
      assert.deepEqual(await textsOf(page, '#parts bdi'), [...'3,0–5,0']);
      assert.equal(await copy(page, '#copy-code'), await page.textContent('#code'));

      const shared = await open(new URL(await copy(page, '#copy-link')).search, 'with Intl', device);
      assert.equal(
        await shared.page.innerText('main div'),
        (await page.innerText('main div')).replace(/\s*Copied the link/, ''),
      );
      assert.equal(await shared.page.inputValue('[name=minimumFractionDigits]'), '1');
      assert.deepEqual(await textsOf(shared.page, '#countries li'), await textsOf(page, '#countries li'));

      await enter(page, { locale: 'en', service: 'DateTimeFormat' });
      assert.deepEqual(await page.evaluate(CUT_OFF), []);
      assert.deepEqual([...problems, ...shared.problems], []);
    });
  }

  test('names a difference that cannot be seen', async () => {
    const { page } = await open('?locale=en', 'with Intl');
    assert.deepEqual(await textsOf(page, 'td.different .explanation'), [
      'This browser has a plain space (U+0020) where intl402 has a thin space (U+2009).',
    ]);
    assert.equal(await page.locator('td.different').count(), 1);
    assert.equal(await page.locator('td.ours [data-code="U+2009"]').count(), 2);
  });

  test('filters the countries by an unfinished letter', async () => {
    const { page } = await open('?locale=ko&filter=', 'with Intl');
    assert.ok((await page.locator('#countries li').count()) > 240);
    await enter(page, { filter: '대하' });
    assert.deepEqual(await textsOf(page, '#countries li'), ['대한민국']);
    assert.deepEqual(await textsOf(page, '#countries mark'), ['대한']);
  });

  test('says what is wrong with a value or an option, and passes over a bad link', async () => {
    const { page, problems } = await open('?locale=xx&service=constructor&style=money&value=abc', 'with Intl');
    assert.match((await page.textContent('#result .ours'))!, /“abc” is not a number/);
    await enter(page, { value: '1', style: 'currency' });
    assert.match((await page.textContent('#result .ours .error'))!, /currency/);
    assert.equal(await page.isDisabled('#copy-code'), true);
    assert.deepEqual(problems, []);
  });

  test('the code of each service prints the result that is shown, and lacks no import', async () => {
    const { page, problems } = await open('?locale=de&timeZone=Asia/Tokyo&calendar=hebrew', 'with Intl');
    const edits: Record<string, Record<string, string>> = {
      NumberFormat: { value: '12345678901234567890.12' },
      Collator: { value: "Öl, Of, it's \\", collation: 'phonebk' },
      Segmenter: { value: 'ภาษาไทยง่าย 日本語です' },
    };
    for (const service of await textsOf(page, '[name=service] option')) {
      await enter(page, { service, ...edits[service] });
      const [code, result] = [await page.textContent('#code'), await page.textContent('#result .ours bdi')];
      await checkExample({ line: 1, code: code!, expected: [result!] }, sharedProject());
    }
    assert.deepEqual(problems, []);
  });
});
