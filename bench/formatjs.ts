/** FormatJS's polyfills as one script, in the order that they need on an engine without Intl. */
import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import { UnavailableError } from '../scripts/lib/command-line.ts';
import { ensureInstalled } from '../scripts/lib/install.js';
import { lowerScript } from '../scripts/lib/lower-script.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import type { EngineName } from '../tests/engines/engines.ts';

const POLYFILLS = [
  'getcanonicallocales',
  'locale',
  'pluralrules',
  'numberformat',
  'datetimeformat',
  'listformat',
  'relativetimeformat',
  'displaynames',
  'durationformat',
  'segmenter',
  'supportedvaluesof',
];

function listImports(locales: readonly string[]): string[] {
  const imports = POLYFILLS.flatMap((name) => {
    const data = locales.map((locale) => `@formatjs/intl-${name}/locale-data/${locale}.js`);
    const present = data.filter((path) => existsSync(inRoot('bench/node_modules', path)));
    return [`@formatjs/intl-${name}/polyfill-force.js`, ...present];
  });
  return [...imports, '@formatjs/intl-datetimeformat/add-all-tz.js'];
}

/** All services and all zones, minified. It is lowered only where the engine cannot parse it otherwise. */
export async function bundleFormatJs(engine: EngineName, locales: readonly string[]): Promise<string> {
  if (!ensureInstalled(inRoot('bench'), ['--ignore-scripts'])) throw new UnavailableError('FormatJS is not installed');
  const contents = listImports(locales)
    .map((path) => `import '${path}';`)
    .join('\n');
  const stdin = { contents, resolveDir: inRoot('bench') };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, ignoreAnnotations: true, write: false });
  const { text } = outputFiles[0];
  const script = engine === 'hermes' ? `(function () {\n${lowerScript(text)}})();` : text;
  return writeScratchFile('formatjs.js', `globalThis.Intl = {};\n${script}`);
}
