import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { serve, type Server } from '../../scripts/playground/server.ts';
import { launch, openPage, withoutChromium } from './chromium.ts';
import { copyApp, intl402, node } from './project.ts';

/** Builds `entry` for browsers as <out>/main.js, and gives the bundler's warnings. */
type Bundler = (app: string, entry: string, out: string, mode?: 'development') => Promise<string[]>;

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
    const build = { outDir, rolldownOptions, chunkSizeWarningLimit: 5000, modulePreload: false };
    await vite.build({ root, customLogger, logLevel: 'warn', configFile: false, build });
    return warnings;
  },
  async webpack(context, entry, path, mode) {
    const output = { path, publicPath: '/' };
    const compiler = webpack({ mode: mode ?? 'production', context, entry: `./${entry}`, output, performance: false });
    const { errors, warnings } = (await promisify(compiler.run.bind(compiler))())!.compilation;
    return [...errors, ...warnings].map(({ message }) => message);
  },
};

const EXPECTED = '1. Jänner 1970 um 01:00 / 1.234,5 / 3';

const app = copyApp('bundled', 'bundled');
await intl402(app, 'slice', '--locales', 'pt-BR', '--time-zones', 'none', '--out', 'data');

const EXPECTED_ON_DEMAND = 'pl few / pt 1.234,5 / de 1.234,5';

// It imports the root, so that in development the code of every service is there, and the data of only two.
const onDemand = copyApp('on-demand', 'on-demand');
await intl402(onDemand, 'slice', '--locales', 'pl,pt', '--features', 'NumberFormat', '--out', 'data');
await intl402(onDemand, 'slice', '--locales', 'de', '--features', 'NumberFormat', '--out', 'public/intl');

function listScripts(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'));
}

/** Gives the first line that the page prints, and closes the server. */
async function runInChromium(server: Pick<Server, 'url' | 'close'>): Promise<string> {
  const browser = await launch();
  try {
    const { page, problems } = await openPage(browser, server.url, 'without Intl');
    const line = page.waitForEvent('console', { predicate: (message) => message.type() === 'log' });
    const [printed] = await Promise.all([line, page.reload()]);
    assert.deepEqual(problems, []);
    return printed.text();
  } finally {
    await browser.close();
    server.close();
  }
}

/** Serves a built app with its page and its public files. */
function serveBuild(source: string, out: string): Promise<Server> {
  copyFileSync(join(source, 'index.html'), join(out, 'index.html'));
  cpSync(join(onDemand, 'public'), out, { recursive: true });
  return serve(out);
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
      assert.equal(await runInChromium(await serveBuild(app, out)), EXPECTED);
    });

    test('an app with all data builds without warnings, and formats any locale at once', async () => {
      const large = join(app, `${name}-large`);
      assert.deepEqual(await bundle(app, 'all-data.js', large), []);
      assert.equal(await node(large, 'main.js'), '23. Tevet 5730 AM / many\n');
    });

    for (const mode of name === 'webpack' ? ([undefined, 'development'] as const) : [undefined]) {
      test(`it loads on demand in ${mode ?? 'production'} mode`, { skip: withoutChromium }, async () => {
        const built = join(onDemand, `${name}-${mode}`);
        assert.deepEqual(await bundle(onDemand, 'main.js', built, mode), []);
        assert.equal(await runInChromium(await serveBuild(onDemand, built)), EXPECTED_ON_DEMAND);
      });
    }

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

test("it loads on demand under Vite's development server", { skip: withoutChromium }, async () => {
  const settings = { root: onDemand, cacheDir: join(onDemand, '.vite'), optimizeDeps: { entries: ['index.html'] } };
  const server = await vite.createServer({
    ...settings,
    configFile: false,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  const printed = await runInChromium({ url: server.resolvedUrls!.local[0], close: () => void server.close() });
  assert.equal(printed, EXPECTED_ON_DEMAND);
});
