/** What an app's bundler makes of `intl402/format`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/lib/paths.ts';

const MAX_GZIPPED_BYTES = 4750;

function bundleApp(contents: string): string {
  const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, minify: true, logLevel: 'error' } as const;
  return buildSync({ ...options, write: false }).outputFiles[0].text;
}

/** The `result` that the app sets, on an engine without Intl. */
function run(app: string): unknown {
  return runInNewContext(`delete globalThis.Intl; ${app}; result`);
}

test('format and fmt alone take 4.7 KB gzipped', (context) => {
  const app = bundleApp(`
    import { format, fmt } from 'intl402/format';
    globalThis.result = format('{0:>6,} {1:select a{A} other{B}}', 1234, 'a') + fmt\` n=\${5.1234}{.2f}\`;`);
  const size = gzipSync(app).length;
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= MAX_GZIPPED_BYTES, `${size} bytes`);
  assert.equal(run(app), ' 1,234 A n=5.12');
});

const LOCALIZED_APP = `
  import { format } from 'intl402/format';
  import 'intl402/number-format/locale-data/de';
  globalThis.result = format('{0:n} {0:plural one{Datei} other{Dateien}}', 1234.5);`;

test('without the services, a localised field names the cure', () => {
  assert.throws(() => run(bundleApp(LOCALIZED_APP)), /needs NumberFormat.*forLocale/);
  for (const field of ['currency:EUR', '#,##0.00', 'plural:.1n other{#}']) {
    const app = `import { format } from 'intl402/format'; import 'intl402/number-format/polyfill'; format('{0:${field}}', 1);`;
    assert.throws(() => run(bundleApp(app)), /forLocale/);
  }
});

test('forLocale, or a polyfill import, brings the services to plain format', () => {
  const imports = [
    "import { forLocale } from 'intl402/format'; forLocale('de');",
    "import 'intl402/number-format/polyfill';",
  ];
  for (const extra of imports) assert.equal(run(bundleApp(extra + LOCALIZED_APP)), '1.234,5 Dateien');
});

test('the install entry survives bundling', () => {
  assert.equal(run(bundleApp("import 'intl402/format/install'; globalThis.result = '{:03n}'.format(7);")), '007');
});

test('the plain entry stays small without tree shaking', () => {
  const app = bundleApp("globalThis.result = require('intl402/format/plain').format('{:03}', 7);");
  assert.ok(gzipSync(app).length < 1.2 * MAX_GZIPPED_BYTES);
  assert.equal(run(app), '007');
});
