/** The recipes that run in Chromium. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as vite from 'vite';
import webpack from 'webpack';
import { serve } from '../../../scripts/playground/server.ts';
import { launch, openPage, withoutChromium } from '../chromium.ts';
import { checkPrinted, runCommands, waitUntil, type App, type Runner } from './app.ts';

const MODULE_PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>';

/** Chromium has no Welsh, so a right result is this package's. The zone is not the server's. */
export const VISITOR = { locale: 'cy', timezoneId: 'America/Los_Angeles' };

async function checkPage(app: App, folder: string): Promise<void> {
  writeFileSync(join(folder, 'favicon.ico'), '');
  const [browser, server] = await Promise.all([launch(), serve(folder)]);
  try {
    for (const host of ['with Intl', 'without Intl'] as const) {
      const { printed, problems } = await openPage(browser, server.url, host, VISITOR);
      await waitUntil('the page', () => problems.length > 0 || printed.length >= app.expected.length);
      assert.deepEqual(problems, []);
      checkPrinted(app, printed.join('\n'));
    }
  } finally {
    server.close();
    await browser.close();
  }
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
