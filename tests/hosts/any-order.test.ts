/** On a host with a good Intl, the answers depend on what was imported and set: not on the order, nor on the format. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { inRoot, ROOT } from '../../scripts/lib/paths.ts';
import { execute, outputOf, writeScratchFile } from '../../scripts/lib/processes.ts';
import { bundle } from '../engines/bundles.ts';
import { ENGINE_ENVIRONMENT, findEngine, whyAbsent } from '../engines/engines.ts';
import { ALL_DATA } from './check.ts';
import { guarded } from './hosts.ts';

const node = findEngine('node26');
const json = JSON.stringify;

const importing = (subpath, flags) => ({ subpath, flags: { locales: 'none', 'time-zones': 'none', ...flags } });
const calling = (call) => ({ call });

const POLYFILL = importing('polyfill');
const GERMAN = importing('locale-data/de', { locales: 'de' });
const HAVANA = importing('time-zones/America/Havana', { 'time-zones': 'America/Havana' });
const loading = (locale) => calling(`setDataSource(read); await helpers.loadLocale('${locale}')`);

const APPS = {
  'data that the host has': [POLYFILL, GERMAN, importing('locale-data/nl-all', { locales: 'nl-all' }), loading('fr')],
  'a locale that it lacks, and a zone': [POLYFILL, GERMAN, HAVANA, loading('ht')],
  defaults: [
    POLYFILL,
    GERMAN,
    calling("setDefaultLocale('de-u-hc-h12')"),
    calling("setDefaultTimeZone('+09:00')"),
    loading('ht'),
  ],
  'all data': [POLYFILL, importing('all-data', { ...ALL_DATA, 'time-zones': 'all' }), GERMAN, loading('ht')],
};

const SERVICES = 'NumberFormat DateTimeFormat Collator PluralRules ListFormat RelativeTimeFormat DurationFormat';
const CALLS = [undefined, 'de', 'nl-BE', 'fr', 'ht', 'cy', 'tlh'].flatMap((locale) => [
  `new Date(1.8e12).toLocaleString(${json(locale)})`,
  `new Date(1.8e12).toLocaleString(${json(locale)}, { timeZone: 'America/Havana', timeStyle: 'full' })`,
  `(1234.5).toLocaleString(${json(locale)})`,
  `'${SERVICES}'.split(' ').map((name) => new Intl[name](${json(locale)}).resolvedOptions().locale)`,
]);
const ANSWERS = `[${CALLS.map(guarded).join()}, '${SERVICES}'.split(' ').filter((name) => Intl[name] === host[name])]`;

const START = `const host = Object.fromEntries('${SERVICES}'.split(' ').map((name) => [name, Intl[name]]));
  const { readFileSync, existsSync } = process.getBuiltinModule('fs');
  const read = (path) => (existsSync(${json(inRoot('data'))} + '/' + path) ? readFileSync(${json(inRoot('data'))} + '/' + path) : null);`;

/** Between the steps, it formats, which fills the caches with what will not hold. */
function writeApp(steps, load, getHelpers) {
  const lines = steps.map((step) => (step.call ? `helpers = ${getHelpers}; helpers.${step.call};` : `${load(step)};`));
  return `${START} const answer = () => ${ANSWERS};
    (async () => { let helpers; ${lines.join('answer();\n')} console.log(JSON.stringify(answer())); })();`;
}

const withRequire = (steps) => writeApp(steps, ({ subpath }) => `require('intl402/${subpath}')`, "require('intl402')");
const withImport = (steps) =>
  writeApp(steps, ({ subpath }) => `await import('intl402/${subpath}')`, "await import('intl402')");

const FORMATS = {
  ESM: (steps) => ['--input-type=module', '-e', withImport(steps)],
  CommonJS: (steps) => ['-e', withRequire(steps)],
  'an esbuild bundle'(steps) {
    const { outputFiles } = buildSync({
      stdin: { contents: withImport(steps), resolveDir: ROOT },
      bundle: true,
      write: false,
    });
    return [writeScratchFile('app.cjs', outputFiles[0].text)];
  },
  // The helpers come with the first script.
  scripts(steps) {
    const first = steps.find((step) => step.subpath);
    const run = ({ flags }) => `require('vm').runInThisContext(readFileSync(${json(bundle(flags))}, 'utf8'))`;
    return ['-e', writeApp([first, ...steps.filter((step) => step !== first)], run, 'intl402')];
  },
};

for (const [title, steps] of Object.entries(APPS)) {
  test(`an app with ${title}`, { skip: !node && whyAbsent('node26') }, async () => {
    const run = async (args) =>
      JSON.parse(outputOf('node', await execute(node.program, args, { cwd: ROOT, env: ENGINE_ENVIRONMENT })));
    const expected = await run(FORMATS.CommonJS(steps));
    assert.equal(expected.at(-1).includes('NumberFormat'), title === 'data that the host has');
    const runs = Number(process.env.RUNS ?? 1);
    for (const [seed, [format, toArguments]] of Object.entries(FORMATS).entries()) {
      for (const order of fc.sample(fc.shuffledSubarray(steps, { minLength: steps.length }), { seed, numRuns: runs })) {
        const described = `${format}: ${order.map((step) => step.subpath ?? step.call).join(', ')}`;
        assert.deepEqual([described, await run(toArguments(order))], [described, expected]);
      }
    }
  });
}
