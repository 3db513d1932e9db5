/** The recipe for server rendering, in production builds of Next. apps/next has the rest of the app. */
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execute, outputOf } from '../../../scripts/lib/processes.ts';
import { launch, openPage, withoutChromium } from '../chromium.ts';
import { clientCommand, copyApp, intl402 } from '../project.ts';
import { writeFiles, type Runner } from './app.ts';
import { VISITOR } from './browsers.ts';
import { fetchText, LOOPBACK, withServer } from './servers.ts';

const NEXT = clientCommand('next/dist/bin/next');

const ENVIRONMENT = {
  ...process.env,
  // Neither is the visitor's or the recipe's.
  LC_ALL: 'fr_FR.UTF-8',
  TZ: 'Asia/Tokyo',
  // Without these, Next goes online: to report, to install what it misses, and to mend a lock file.
  NEXT_TELEMETRY_DISABLED: '1',
  CI: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
};

const OTHER_ANSWER = JSON.stringify(['01/01/1970 09:00:00', '1. Januar 1970', '19:00:00']);

async function withBuild(cwd: string, config: object, use: (url: string) => Promise<void>): Promise<void> {
  // Turbopack follows no link out of its root, and `agentUpgrade` would ask the registry for advisories.
  const forTests = { turbopack: { root: parse(cwd).root }, experimental: { agentUpgrade: false } };
  writeFiles(cwd, { 'next.config.mjs': `export default ${JSON.stringify({ ...config, ...forTests })};` });
  const options = { cwd, env: ENVIRONMENT };
  outputOf('next build', await execute(process.execPath, [NEXT, 'build'], options));
  const args = [NEXT, 'start', '--hostname', LOOPBACK, '--port', '0'];
  await withServer({ program: process.execPath, args, ready: /Local:.*:(\d+)[^]*Ready/, ...options }, use);
}

/** Gives the problems that Chromium reports. */
async function hydrate(url: string): Promise<readonly string[]> {
  const browser = await launch();
  try {
    const { page, problems } = await openPage(browser, url, 'with Intl', VISITOR);
    // React marks an element as its own once it has hydrated or replaced it.
    await page.waitForFunction("Object.keys(document.querySelector('p')).some((key) => key.startsWith('__react'))");
    assert.match((await page.textContent('p'))!, /^Mar 14\s–\s21, 2026$/);
    return problems;
  } finally {
    await browser.close();
  }
}

async function checkPageHarmsNothing(url: string): Promise<void> {
  assert.equal(await fetchText(`${url}other`), OTHER_ANSWER);
  assert.match(await fetchText(`${url}stay`), /<p>Mar 14\s–\s21, 2026<\/p>/);
  assert.deepEqual(await hydrate(`${url}stay`), []);
  assert.equal(await fetchText(`${url}other`), OTHER_ANSWER);
}

/** The same checks fail for the host's Intl and for `polyfill-force`, as the docs say. This spoils the server. */
async function checkOtherWaysFail(url: string): Promise<void> {
  assert.match((await hydrate(`${url}native`)).join(), /React error #418/);
  await fetchText(`${url}forced`);
  assert.notEqual(await fetchText(`${url}other`), OTHER_ANSWER);
}

/** The sources that are on disk. Each has a locale of its own, so that none finds another's data. */
function listLoads(folder: string): [query: Record<string, string>, expected: string][] {
  const sliced = join(folder, 'intl');
  return [
    [{ locale: 'de-CH' }, "1'234'567.5"],
    [{ locale: 'it', sync: 'true' }, '1.234.567,5'],
    [{ locale: 'hi', source: 'intl' }, '12,34,567.5'],
    [{ locale: 'es', source: sliced }, '1.234.567,5'],
    [{ locale: 'bn', source: pathToFileURL(sliced).href }, '১২,৩৪,৫৬৭.৫'],
  ];
}

const load = (url: string, query: Record<string, string>): Promise<string> =>
  fetchText(`${url}load?${new URLSearchParams(query)}`);

async function createNextApp(page: string): Promise<string> {
  const folder = copyApp('next', 'next', ['@types', 'next', 'react', 'react-dom']);
  symlinkSync(clientCommand('typescript5'), join(folder, 'node_modules/typescript'), 'junction');
  const onGlobal = page.replace(/import \{ DateTimeFormat.*/, '').replace('new DateTime', 'new Intl.DateTime');
  writeFiles(folder, {
    'package.json': '{ "private": true }\n',
    'app/stay/page.tsx': page,
    'app/native/page.tsx': onGlobal,
    'app/forced/page.tsx': `${onGlobal}import 'intl402/date-time-format/polyfill-force';`,
  });
  await intl402(folder, 'slice', '--locales', 'hi,es,bn,de', '--features', 'NumberFormat', '--out', 'intl');
  return folder;
}

export const withNext: Runner = {
  skip: withoutChromium,
  async run(app) {
    const folder = await createNextApp(app.files['app/stay/page.tsx']);
    const { default: config } = await import(pathToFileURL(join(app.folder, 'next.config.mjs')).href);

    await withBuild(folder, {}, async (url) => {
      await checkPageHarmsNothing(url);
      for (const [query] of listLoads(folder)) {
        const message = await load(url, query);
        for (const cure of [/serverExternalPackages/, /loader\.mjs/]) assert.match(message, cure);
      }
      assert.equal(await load(url, { locale: 'de', source: 'loader.mjs' }), '1.234.567,5');
      await checkOtherWaysFail(url);
    });

    await withBuild(folder, config, async (url) => {
      await checkPageHarmsNothing(url);
      for (const [query, expected] of listLoads(folder)) assert.equal(await load(url, query), expected);
    });
  },
};
