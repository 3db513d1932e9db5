/** A template that has been filled before follows every change as a new formatter does. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineLocale } from 'intl402/define-locale';
import { forLocale } from 'intl402/format';
import 'intl402/locale-data/de';
import { writeScratchFile } from '../../../scripts/lib/processes.ts';
import { bundle } from '../../../tests/engines/bundles.ts';
import { HOSTS } from '../../../tests/hosts/hosts.ts';

const { evaluate, skip } = HOSTS.Android;

/** Changes of the device are looked for only now and then. */
const CLOCK = writeScratchFile('clock.js', 'var time = 1e12; Date.now = () => time;');

/** For each change, what templates give and what new formatters give, in each of the `settings`. */
function follow(files: string[], settings: string, changes: string[]): Promise<[string, string][]> {
  return evaluate(
    [CLOCK, ...files],
    `(() => {
      intl402.onMissingData(() => {});
      const date = new Date(Date.UTC(2020, 0, 15, 12));
      const attempt = (action) => { try { return action(); } catch (error) { return error.name; } };
      const settings = ${settings};
      const kept = settings.map((args) => intl402.forLocale(...args));
      const byTemplate = ({ format }) => attempt(() =>
        format('{0:n}|{0:percent}|{1:plural one{one} few{few} other{other}}|{2:datetime:long}', 1234.5, 3, date));
      const byServices = ([locales, options]) => attempt(() => [
        new Intl.NumberFormat(locales).format(1234.5),
        new Intl.NumberFormat(locales, { style: 'percent' }).format(1234.5),
        new Intl.PluralRules(locales).select(3),
        new Intl.DateTimeFormat(locales, { dateStyle: 'long', timeStyle: 'long', ...options }).format(date),
      ].join('|'));
      return [() => {}, ${changes.map((change) => `() => { ${change} }`).join()}].map((change) => {
        change();
        time += 10000;
        // The templates come first, so that no new formatter notices the change for them.
        return [kept.map(byTemplate).join(), settings.map(byServices).join()];
      });
    })()`,
    { locale: 'en-US', timeZone: 'Asia/Tokyo' },
  );
}

function assertFollowed(results: [string, string][]): void {
  for (const [step, [byTemplate, byServices]] of results.entries()) {
    assert.equal(byTemplate, byServices, `after ${step} changes`);
    if (step > 0) assert.notEqual(byServices, results[step - 1][1], `change ${step} has no effect`);
  }
}

const forced = (locales: string, zones = 'all') =>
  bundle({ locales, features: 'format', 'time-zones': zones, force: true });

test('the defaults, and the language and zone of the device', { skip }, async () => {
  const changes = [
    "phone.locale = 'pl-PL'",
    "process.env.TZ = phone.timeZone = 'America/New_York'",
    "intl402.setDefaultLocale('de')",
    "intl402.setDefaultTimeZone('Europe/Paris')",
    'intl402.setDefaultLocale()',
    'intl402.setDefaultTimeZone()',
  ];
  assertFollowed(await follow([forced('en,de,pl')], "[[], [[]], ['de']]", changes));
});

test('a locale without data follows the language of the device', { skip }, async () => {
  assertFollowed(await follow([forced('en,de,pl')], "[['fr']]", ["phone.locale = 'pl-PL'"]));
});

test('a zone without data is known only while the device is in it', { skip }, async () => {
  const move = "process.env.TZ = phone.timeZone = 'America/New_York'";
  assertFollowed(await follow([forced('en', 'none')], "[['en', { timeZone: 'Asia/Tokyo' }]]", [move]));
});

test('data and installs that come later', { skip }, async () => {
  const run = (file: string) =>
    `(0, eval)(process.getBuiltinModule('fs').readFileSync(${JSON.stringify(file)}, 'utf8'))`;
  const unforced = bundle({ locales: 'en', features: 'format' });
  assertFollowed(await follow([unforced], "[['pl'], ['de']]", [run(forced('en', 'none')), run(forced('en,de,pl'))]));
});

test('a definition', () => {
  const { format } = forLocale('de');
  const fill = () => format('{0:n} {1:plural few{few} other{other}}', 0.5, 3);
  assert.equal(fill(), '0,5 other');
  defineLocale('de', { symbols: { decimal: '/' }, plurals: { few: 'n = 3' } });
  assert.equal(fill(), '0/5 few');
});
