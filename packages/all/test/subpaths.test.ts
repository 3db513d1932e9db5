/** The built package as Node resolves it. Each test has a process of its own, since imports change the realm. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { inRoot, ROOT } from '../../../scripts/lib/paths.ts';
import { execute, outputOf } from '../../../scripts/lib/processes.ts';

const SERVICES = [
  'locale',
  'plural-rules',
  'number-format',
  'date-time-format',
  'collator',
  'list-format',
  'relative-time-format',
  'display-names',
  'duration-format',
  'segmenter',
];

const SUBPATHS = [
  'polyfill',
  'polyfill-force',
  'helpers',
  'all-data',
  'locale-data/ja-all',
  'string-search',
  'format',
  'format/install',
  ...SERVICES.flatMap((name) =>
    ['', '/polyfill', '/polyfill-force', '/should-polyfill', '/locale-data/de-AT', '/locale-data/de-all'].map(
      (end) => name + end,
    ),
  ),
  ...['de-AT', 'en-US', 'pt-BR', 'zh-CN', 'zh-TW'].map((locale) => `locale-data/${locale}`),
  ...['all', 'Europe/Berlin', 'Etc/GMT+5', 'America/Argentina/Salta'].map((zone) => `time-zones/${zone}`),
  'calendars/hebrew',
  'calendars/all',
  'collations/phonebk',
  'dictionaries/th',
];

const LOADERS = {
  ESM: '(name) => import(name)',
  CommonJS: 'require',
};

/** Runs the body of an async function that has `load` for one module system and `require`, and gives its result. */
async function run(system: keyof typeof LOADERS, body: string): Promise<unknown> {
  const code = `(async (load) => { ${body} })(${LOADERS[system]}).then((value) => console.log(JSON.stringify(value)))`;
  const finished = await execute(process.execPath, ['--input-type=commonjs', '-e', code], { cwd: ROOT });
  assert.equal(finished.stderr, '');
  return JSON.parse(outputOf(system, finished));
}

for (const system of ['ESM', 'CommonJS'] as const) {
  describe(system, () => {
    test('every subpath loads, with and without .js', async () => {
      const names = SUBPATHS.flatMap((subpath) => [`intl402/${subpath}`, `intl402/${subpath}.js`]);
      const body = `for (const name of ${JSON.stringify(names)}) await load(name);
        return new Date(0).toLocaleDateString('de-AT', { month: 'long', timeZone: 'Europe/Berlin' });`;
      assert.equal(await run(system, body), 'Jänner');
    });

    test('the root has the constructors and the helpers, and changes no built-in', async () => {
      const body = `const owners = [Intl, Number.prototype, String.prototype, Date.prototype, Array.prototype];
        const members = () => owners.flatMap((owner) => Object.getOwnPropertyNames(owner).map((name) => owner[name]));
        const before = members();
        const names = Object.keys(await load('intl402')).sort();
        return [names.join(' '), members().every((member, index) => member === before[index])];`;
      const names =
        'Collator DateTimeFormat DisplayNames DurationFormat ListFormat Locale NumberFormat PluralRules ' +
        'RelativeTimeFormat Segmenter dataVersions defineLocale getCanonicalLocales isSupported loadCalendar loadCollation ' +
        'loadDictionary loadLocale loadTimeZone matchLocale onMissingData setDataSource setDefaultLocale ' +
        'setDefaultTimeZone supportedValuesOf';
      assert.deepEqual(await run(system, body), [names, true]);
    });

    test('the helpers come without a service, and read the installed package or a folder at once', async () => {
      const body = `const helpers = await load('intl402/helpers');
        const hasService = Object.keys(globalThis[Symbol.for('__intl402_registry_1')].services).length > 0;
        const { ListFormat } = await load('intl402/list-format');
        const lists = [[undefined, 'de'], [${JSON.stringify(inRoot('data'))}, 'fr']].map(([source, tag]) => {
          helpers.setDataSource(source, { sync: true });
          return new ListFormat(tag).format(['a', 'b']);
        });
        return [Object.keys(helpers).sort().join(' '), hasService, ...lists];`;
      const names = 'dataVersions isSupported loadLocale onMissingData setDataSource setDefaultLocale';
      assert.deepEqual(await run(system, body), [names, false, 'a und b', 'a et b']);
    });

    test('loadLocale needs no set-up, and also reads a folder by its path or its URL', async () => {
      const sources = JSON.stringify([inRoot('data'), pathToFileURL(inRoot('data')).href, inRoot('docs')]);
      const body = `const { loadLocale, setDataSource, ListFormat } = await load('intl402');
        const join = (tag) => loadLocale(tag).then(() => new ListFormat(tag).format(['a', 'b']), (error) => error.isAbsent);
        const results = [await join('pt-BR')];
        for (const [index, source] of ${sources}.entries()) {
          setDataSource(source);
          results.push(await join(['de', 'fr', 'sv'][index]));
        }
        return results;`;
      assert.deepEqual(await run(system, body), ['a e b', 'a und b', 'a et b', true]);
    });
  });
}

test('ESM and CommonJS share their data and their settings', async () => {
  const body = `const { NumberFormat } = await load('intl402');
    require('intl402/locale-data/fr');
    await require('intl402').loadLocale('de');
    require('intl402').setDefaultLocale('de');
    return [new NumberFormat().format(1234.5), NumberFormat === require('intl402').NumberFormat];`;
  assert.deepEqual(await run('ESM', body), ['1.234,5', false]);
});

test('should-polyfill judges by locale, loads no service or data, and is false once installed', async () => {
  const body = `const { shouldPolyfill } = load('intl402/list-format/should-polyfill');
    const bytes = Object.keys(require.cache).reduce((sum, file) => sum + require('fs').statSync(file).size, 0);
    const answers = [shouldPolyfill(), shouldPolyfill('de'), shouldPolyfill(['de', 'tlh'])];
    load('intl402/list-format/polyfill-force');
    return [bytes < 20000, ...answers, shouldPolyfill('tlh')];`;
  assert.deepEqual(await run('CommonJS', body), [true, false, false, true, false]);
});

test('a bundle for browsers leaves out the code that reads the disk, and one for Node keeps it', () => {
  const readsDisk = (platform: 'browser' | 'node') => {
    const stdin = { contents: "require('intl402/helpers')", resolveDir: ROOT };
    const { outputFiles } = buildSync({ stdin, platform, bundle: true, tsconfigRaw: {}, write: false });
    return outputFiles[0].text.includes('readFileSync');
  };
  assert.deepEqual([readsDisk('browser'), readsDisk('node')], [false, true]);
});
