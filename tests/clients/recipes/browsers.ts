/** The recipes that run in Chromium. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { serve } from '../../../scripts/playground/server.ts';
import { launch, openPage, withoutChromium, type Host, type OpenPage } from '../chromium.ts';
import { node } from '../project.ts';
import { checkPrinted, runCommands, type App, type Runner } from './app.ts';

const MODULE_PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>';

/** Chromium has no Welsh, so a right result is this package's. The zone is not the server's. */
const VISITOR = { locale: 'cy', timezoneId: 'America/Los_Angeles' };

async function waitUntil(isDone: () => boolean): Promise<void> {
  for (let waited = 0; !isDone(); waited += 50) {
    assert.ok(waited < 60_000, 'The page neither finished nor failed');
    await setTimeout(50);
  }
}

async function visit(folder: string, check: (opened: OpenPage) => Promise<void>, hosts: Host[]): Promise<void> {
  writeFileSync(join(folder, 'favicon.ico'), '');
  const [browser, server] = await Promise.all([launch(), serve(folder)]);
  try {
    for (const host of hosts) await check(await openPage(browser, server.url, host, VISITOR));
  } finally {
    server.close();
    await browser.close();
  }
}

function checkPage(app: App, folder: string): Promise<void> {
  async function check({ printed, problems }: OpenPage): Promise<void> {
    await waitUntil(() => problems.length > 0 || printed.length >= app.expected.length);
    assert.deepEqual(problems, []);
    checkPrinted(app, printed.join('\n'));
  }
  return visit(folder, check, ['with Intl', 'without Intl']);
}

export const asPage: Runner = {
  skip: withoutChromium,
  async run(app) {
    await runCommands(app);
    await checkPage(app, app.folder);
  },
};

async function buildWithWebpack(context: string, path: string): Promise<void> {
  const output = { path, publicPath: '/' };
  // Minifying would take most of the time, and tests/clients/bundlers.test.ts covers it.
  const optimization = { minimize: false };
  const compiler = webpack({
    mode: 'production',
    context,
    entry: './main.js',
    output,
    optimization,
    performance: false,
  });
  const { errors, warnings } = (await promisify(compiler.run.bind(compiler))())!.compilation;
  assert.deepEqual([...errors, ...warnings].map(String), []);
  if (existsSync(join(context, 'public'))) cpSync(join(context, 'public'), path, { recursive: true });
  writeFileSync(join(path, 'index.html'), MODULE_PAGE);
}

export const withViteAndWebpack: Runner = {
  skip: withoutChromium,
  async run(app) {
    const { folder } = app;
    await runCommands(app);
    writeFileSync(join(folder, 'index.html'), MODULE_PAGE);
    await vite.build({ root: folder, configFile: false, logLevel: 'error' });
    await checkPage(app, join(folder, 'dist'));
    await buildWithWebpack(folder, join(folder, 'webpack'));
    await checkPage(app, join(folder, 'webpack'));
  },
};

/** Renders the page on Node, hydrates it in Chromium, and gives the problems that React reports. */
async function hydrate(folder: string): Promise<readonly string[]> {
  const common = { absWorkingDir: folder, bundle: true, format: 'esm', jsx: 'automatic' } as const;
  await esbuild.build({ ...common, entryPoints: ['server.tsx'], outfile: 'server.mjs', packages: 'external' });
  await esbuild.build({ ...common, entryPoints: ['client.tsx'], outfile: 'site/client.js' });
  const html = await node(folder, '-e', "import('./server.mjs').then(({ page }) => console.log(page))");
  writeFileSync(join(folder, 'site/index.html'), html);

  const reported: string[] = [];
  async function check({ page, problems }: OpenPage): Promise<void> {
    // React marks an element as its own once it has hydrated or replaced it.
    await page.waitForFunction("Object.keys(document.querySelector('p')).some((key) => key.startsWith('__react'))");
    assert.match((await page.textContent('p'))!, /^Mar 14\s–\s21, 2026$/);
    reported.push(...problems);
  }
  await visit(join(folder, 'site'), check, ['with Intl']);
  return reported;
}

export const withServerRendering: Runner = {
  skip: withoutChromium,
  async run({ folder }) {
    assert.deepEqual(await hydrate(folder), []);
    // Without the recipe's imports, the fault that it cures shows.
    writeFileSync(join(folder, 'intl.ts'), '');
    assert.match((await hydrate(folder)).join(), /Hydration failed/);
  },
};
