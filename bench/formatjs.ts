/** FormatJS's polyfills as one script, in the order that they need on an engine without Intl. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { hash } from '../scripts/build/steps.ts';
import { UnavailableError } from '../scripts/lib/command-line.ts';
import { ensureInstalled } from '../scripts/lib/install.js';
import { inRoot } from '../scripts/lib/paths.ts';
import type { EngineName } from '../tests/engines/engines.ts';
import { compileFor, isHermes } from './compile.ts';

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

export function installPeers(): void {
  if (!ensureInstalled(inRoot('bench'), ['--ignore-scripts'])) {
    throw new UnavailableError('The packages of bench/package.json are not installed');
  }
}

/** What a script depends on, besides its imports. */
const BUILD_INPUTS = [
  'package-lock.json',
  'bench/package-lock.json',
  'bench/compile.ts',
  'scripts/lib/lower-script.ts',
];

/** The path of a script with all services and all zones. It is kept, since lowering it takes long. */
export async function bundleFormatJs(engine: EngineName, locales: readonly string[]): Promise<string> {
  installPeers();
  const contents = listImports(locales)
    .map((path) => `import '${path}';`)
    .join('\n');
  const folder = inRoot('.cache/formatjs');
  const file = `${folder}/${hash(String(isHermes(engine)), contents, ...BUILD_INPUTS.map((input) => readFileSync(inRoot(input))))}.js`;
  if (existsSync(file)) return file;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, `globalThis.Intl = {};\n${await compileFor(engine, contents)}`);
  renameSync(`${file}.${process.pid}`, file);
  return file;
}
