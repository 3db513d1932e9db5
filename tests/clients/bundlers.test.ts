import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { serve } from '../../scripts/playground/server.ts';
import { launch, openPage, withoutChromium } from './chromium.ts';
import { copyApp, intl402, node } from './project.ts';

/** Builds `entry` for browsers as <out>/main.js, and gives the bundler's warnings. */
type Bundler = (app: string, entry: string, out: string) => Promise<string[]>;

const BUNDLERS: Record<string, Bundler> = {
  async esbuild(app, entry, outdir) {
    const options = { bundle: true, splitting: true, format: 'esm', minify: true, logLevel: 'silent' } as const;
    const { warnings } = await esbuild.build({ absWorkingDir: app, entryPoints: { main: entry }, outdir, ...options });
    return warnings.map(({ text }) => text);
  },
  async Vite(root, entry, outDir) {
    const warnings: string[] = [];
    const customLogger = { ...vite.createLogger('silent'), warn: (text: string) => warnings.push(text) };
    const rolldownOptions = { input: join(root, entry), output: { entryFileNames: 'main.js' } };
    const build = { outDir, rolldownOptions, chunkSizeWarningLimit: 1000, modulePreload: false };
    await vite.build({ root, customLogger, logLevel: 'warn', configFile: false, build });
    return warnings;
  },
  async webpack(context, entry, path) {
    const output = { path, publicPath: '/' };
    const compiler = webpack({ mode: 'production', context, entry: `./${entry}`, output, performance: false });
    const { errors, warnings } = (await promisify(compiler.run.bind(compiler))())!.compilation;
    return [...errors, ...warnings].map(({ message }) => message);
  },
};

const EXPECTED = '1. Jänner 1970 um 01:00 / 1.234,5 / 3';

const app = copyApp('bundled', 'bundled');
await intl402(app, 'slice', '--locales', 'pt-BR', '--time-zones', 'none', '--out', 'data');

function listScripts(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'));
}

async function runInChromium(folder: string): Promise<string> {
  const [browser, server] = await Promise.all([launch(), serve(folder)]);
  try {
    const { page, problems } = await openPage(browser, server.url, 'without Intl');
    const [printed] = await Promise.all([page.waitForEvent('console'), page.reload()]);
    assert.deepEqual(problems, []);
    return printed.text();
  } finally {
    server.close();
    await browser.close();
  }
}

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    const out = join(app, `${name}-app`);

    test('builds an app without warnings, with a chunk for each data file that it names and no more', async () => {
      assert.deepEqual(await bundle(app, 'main.js', out), []);
      const dataFiles = readFileSync(join(app, 'data/loader.mjs'), 'utf8').match(/import\(/g)!.length;
      assert.ok(listScripts(out).length <= dataFiles + 2, listScripts(out).join());
    });

    test('the app runs in Chromium without Intl', { skip: withoutChromium }, async () => {
      copyFileSync(join(app, 'index.html'), join(out, 'index.html'));
      assert.equal(await runInChromium(out), EXPECTED);
    });

    test('an app that imports one constructor from the root gets no other', async () => {
      const small = join(app, `${name}-small`);
      assert.deepEqual(await bundle(app, 'plural-rules-only.js', small), []);
      assert.deepEqual(listScripts(small), ['main.js']);
      const { length } = gzipSync(readFileSync(join(small, 'main.js')));
      assert.ok(length < 21_000, `${length} bytes gzipped`);
      assert.equal(await node(small, 'main.js'), 'few\n');
    });
  });
}
