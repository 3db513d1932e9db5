/** The name of the device's zone on engines without Intl. With DEVICE_ZONES=all, every name is tried, not a sample. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import moment from 'moment-timezone';
import { bundle } from './bundles.ts';
import { findEngine, whyAbsent } from './engines.ts';

const NAMES = moment.tz.names();
const IRREGULAR = ['Europe/Dublin', 'Australia/Lord_Howe', 'Africa/Casablanca'];
const SAMPLE = fc.sample(fc.noBias(fc.constantFrom(...NAMES)), { seed: 402, numRuns: 8 });
const ZONES = process.env.DEVICE_ZONES === 'all' ? NAMES : [...IRREGULAR, ...SAMPLE];

const ID = 'new Intl.DateTimeFormat().resolvedOptions().timeZone';

/** Each step is an hour more than six days, so that the moments fall on all weekdays and hours. */
const COMPARE_WEEKS = `(function () {
  var id = ${ID}, year = new Date().getUTCFullYear(), weeks = [], wrong = 0;
  var format = new Intl.DateTimeFormat('en', {
    timeZone: id, day: 'numeric', hour: 'numeric', minute: 'numeric', hourCycle: 'h23'
  });
  for (var time = Date.UTC(year, 0, 1); time < Date.UTC(year + 1, 0, 1); time += 145 * 3600000) {
    var date = new Date(time);
    var shown = format.format(date).match(/\\d+/g).map(Number);
    if (shown.join() !== [date.getDate(), date.getHours(), date.getMinutes()].join()) wrong++;
    weeks.push([time, date.getTimezoneOffset()]);
  }
  return { id: id, wrong: wrong, weeks: weeks };
})()`;

interface Comparison {
  readonly id: string;
  readonly wrong: number;
  readonly weeks: readonly [time: number, minutesWest: number][];
}

function script(zones: string): string {
  return bundle({ locales: 'en,de,ru,es', features: 'DateTimeFormat', 'time-zones': zones });
}

/** The expression's value, and the imports that were reported meanwhile. */
function withReports(expression: string): string {
  return `(function (paths) {
    intl402.onMissingData(function (report) { paths.push(report.importPath); });
    return [${expression}, paths];
  })([])`;
}

for (const name of ['hermes', 'duktape', 'node010'] as const) {
  const engine = findEngine(name);
  const skip = engine ? !existsSync('/usr/share/zoneinfo') && 'The system has no tz database' : whyAbsent(name);
  const readsVariable = name === 'node010';
  const evaluate = <Value>(TZ: string, expression: string, zones = 'all'): Promise<Value> =>
    engine!.evaluate<Value>([script(zones)], expression, { env: { TZ } });

  describe(`the device's zone on ${name}`, { skip }, () => {
    test('its name gives the local times of Date in every week of this year', async (context) => {
      const unmatched: string[] = [];
      for (const zone of ZONES) {
        const { id, wrong, weeks } = await evaluate<Comparison>(zone, COMPARE_WEEKS);
        assert.ok(NAMES.includes(id), `${zone} is called ${id}`);
        if (wrong === 0) continue;
        // The engine or the system's rules may be wrong in a way that no real zone is.
        const fits = (other: string): boolean =>
          weeks.every(([time, offset]) => moment.tz.zone(other)!.utcOffset(time) === offset);
        assert.equal(NAMES.find(fits), undefined, `${zone} is called ${id}`);
        unmatched.push(`${zone} (${id})`);
      }
      context.diagnostic(`${ZONES.length - unmatched.length} of ${ZONES.length}. No zone fits: ${unmatched.join(' ')}`);
    });

    test('the name may be passed back, and is shown in words', async () => {
      const july = 'new Date(new Date().getFullYear(), 6, 1)';
      const passedBack = `${july}.toLocaleDateString('en', { timeZone: ${ID}, month: 'long', day: 'numeric' })`;
      assert.deepEqual(await evaluate('Europe/Berlin', withReports(passedBack)), ['July 1', []]);
      const shown = `${july}.toLocaleTimeString('en', { timeZoneName: 'short' })`;
      assert.deepEqual(await evaluate('America/Chicago', withReports(shown)), ['12:00:00 AM CDT', []]);
    });

    test("TZ decides where it can be read, and else the default locale's region", async () => {
      const idsFor = (locales: string[]): string =>
        `${JSON.stringify(locales)}.map(function (tag) { intl402.setDefaultLocale(tag); return ${ID}; })`;
      for (const [zone, ids] of [
        ['Europe/Berlin', { de: 'Europe/Berlin', 'de-AT': 'Europe/Vienna', es: 'Europe/Madrid' }],
        ['Europe/Moscow', { ru: 'Europe/Moscow' }],
        ['America/Caracas', { 'es-VE': 'America/Caracas' }],
      ] as const) {
        const expected = Object.values(ids).map((id) => (readsVariable ? zone : id));
        assert.deepEqual(await evaluate(zone, idsFor(Object.keys(ids))), expected);
      }
    });

    test('a zone that cannot be named is reported if its clocks change', async () => {
      const [id, reports] = await evaluate<[string, string[]]>('Europe/Berlin', withReports(ID), 'none');
      assert.match(id, readsVariable ? /^Europe\/Berlin$/ : /^\+0[12]:00$/);
      assert.deepEqual(reports, readsVariable ? [] : ['intl402/time-zones/all']);
      assert.deepEqual(await evaluate('JST-9', withReports(ID), 'none'), ['+09:00', []]);
    });
  });
}
