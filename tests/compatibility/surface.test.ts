/** What programs written against 4fc94c1 and 3648cc3 may use. Add a file at a release, and never take from one. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf, scratchPath, writeScratchFile } from '../../scripts/lib/processes.ts';

const readSurface = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
const released = readSurface('released-surface.json');
const added = readSurface('released/3648cc3/surface.json');

const SLICED_SERVICES = [
  'plural-rules',
  'number-format',
  'date-time-format',
  'collator',
  'list-format',
  'relative-time-format',
  'display-names',
  'duration-format',
];
const FEATURES =
  'Locale,PluralRules,NumberFormat,DateTimeFormat,Collator,ListFormat,RelativeTimeFormat,DisplayNames,' +
  'DurationFormat,Segmenter,supportedValuesOf,StringSearch,format';
const SCRIPT_HELPERS =
  'getCanonicalLocales isSupported loadLocale onMissingData setDataSource setDefaultLocale setDefaultTimeZone ' +
  'loadTimeZone loadCalendar loadCollation loadDictionary createFormat escapeHtml fmt forLocale format raw';

const locales = `${released.locales} ${added.locales}`.split(' ');
const tags = [...locales, ...`${released.aliases} ${added.aliases}`.split(' ')];
const groups = ['all', ...added.languages.split(' ').map((language) => `${language}-all`)];
const optIns = Object.entries<string>(released.optIn).flatMap(([kind, ids]) =>
  ids.split(' ').map((id) => `${kind}/${id}`),
);

/** Runs the body of an async function in a process of its own, with `input`, and gives its result. */
async function run(body: string, input: unknown) {
  const file = JSON.stringify(writeScratchFile('input.json', JSON.stringify(input)));
  const code = `(async (input) => { ${body} })(require(${file})).then((value) => console.log(JSON.stringify(value)))`;
  return JSON.parse(outputOf('node', await execute(process.execPath, ['-e', code], { cwd: ROOT })));
}

async function command(...args: string[]) {
  return outputOf('intl402', await execute(process.execPath, [inRoot('dist/cli.js'), ...args]));
}

for (const [system, load] of Object.entries({ ESM: 'await import', CommonJS: 'require' })) {
  test(`every module keeps its exports, from ${system}`, async () => {
    const paths = [...Object.entries<string>(released.modules), ...Object.entries<string>(added.modules)].flatMap(
      ([path, names]) =>
        [`intl402/${path}`, `intl402/${path}.js`, ...(path === 'index' ? ['intl402'] : [])].map((each) => [
          each,
          names,
        ]),
    );
    const body = `const lost = [];
      for (const [path, names] of input) {
        const exported = ${load}(path);
        for (const name of names.split(' ')) if (name && !exported[name]) lost.push(path + ' ' + name);
      }
      return lost;`;
    assert.deepEqual(await run(body, paths), []);
  });
}

test('every import of data loads, with and without .js', async () => {
  const prefixes = ['', 'locale/', 'segmenter/', ...SLICED_SERVICES.map((service) => `${service}/`)];
  const modules = [
    ...prefixes.flatMap((prefix) => [...tags, ...groups].map((tag) => `${prefix}locale-data/${tag}`)),
    ...optIns,
    'all-data',
  ];
  const files = [
    ...SLICED_SERVICES.flatMap((service) => locales.map((id) => `${service}/${id}`)),
    ...optIns.filter((name) => !name.endsWith('/all') || name === 'time-zones/all'),
  ];
  const paths = [...modules.flatMap((path) => [path, `${path}.js`]), ...files.map((name) => `data/${name}.json`)];
  const body = `return input.filter((path) => { try { require('intl402/' + path); } catch { return true; } });`;
  assert.deepEqual(await run(body, paths), []);
});

test('both commands take every flag and every name', async () => {
  const optInFlags = Object.entries<string>(released.optIn).flatMap(([kind, ids]) => [
    `--${kind}`,
    ids.replaceAll(' ', ','),
  ]);
  const folder = scratchPath('sliced');
  const names = tags.filter((tag) => tag !== 'und').join();
  await command('slice', '--locales', names, '--features', 'PluralRules', ...optInFlags, '--out', folder);
  for (const file of ['loader.cjs', 'loader.d.cts', 'loader.mjs', 'loader.d.mts', 'plural-rules/de.json']) {
    assert.ok(existsSync(`${folder}/${file}`), file);
  }

  const script = scratchPath('intl.js');
  await command('bundle', '--locales', 'de', '--features', FEATURES, '--time-zones', 'none', '--force', '-o', script);
  const helpers = runInNewContext(`${readFileSync(script, 'utf8')}; intl402`);
  const lost = [...SCRIPT_HELPERS.split(' '), ...FEATURES.split(',')].filter((name) => !helpers[name]);
  assert.deepEqual(lost, []);

  for (const list of ['none', 'modern', 'fr-all', `@${writeScratchFile('locales.txt', 'de\nfr')}`]) {
    await command('bundle', '--locales', list, '--features', 'PluralRules', '--out', script);
  }

  for (const flag of ['help', '--help', '-h']) assert.match(await command(flag), /^Usage:/);
  for (const flag of ['--version', '-v']) assert.match(await command(flag), /^\d+\.\d+\.\d+/);
});
