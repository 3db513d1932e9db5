/** FormatJS's polyfills as one script, in the order that they need on an engine without Intl. */
import { existsSync } from 'node:fs';
import { UnavailableError } from '../scripts/lib/command-line.ts';
import { ensureInstalled } from '../scripts/lib/install.js';
import { inRoot } from '../scripts/lib/paths.ts';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import type { EngineName } from '../tests/engines/engines.ts';
import { compileFor } from './compile.ts';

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

/** The path of a script with all services and all zones. */
export async function bundleFormatJs(engine: EngineName, locales: readonly string[]): Promise<string> {
  if (!ensureInstalled(inRoot('bench'), ['--ignore-scripts'])) throw new UnavailableError('FormatJS is not installed');
  const contents = listImports(locales)
    .map((path) => `import '${path}';`)
    .join('\n');
  return writeScratchFile('formatjs.js', `globalThis.Intl = {};\n${await compileFor(engine, contents)}`);
}
