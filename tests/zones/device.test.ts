/** Local midnight and noon of every day of the coming year print as `Date` has them. ZONES=all takes every value of TZ. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import moment from 'moment-timezone';
import { mapConcurrently, writeScratchFile } from '../../scripts/lib/processes.ts';
import { createRandom } from '../../scripts/lib/random.ts';
import { bundle } from '../engines/bundles.ts';
import { findEngine, HERMES_NAMES, whyAbsent } from '../engines/engines.ts';
import { SWEEPS_ALL } from './zoneinfo.ts';

const FLAGS = { locales: 'en', features: 'DateTimeFormat' };

/** `findWrong(timeZone)` gives the first time that is printed wrongly, or "". */
const CHECK = writeScratchFile(
  'check.js',
  `function findWrong(timeZone) {
    var format = new Intl.DateTimeFormat('en', { timeZone: timeZone, hourCycle: 'h23', day: 'numeric',
      hour: 'numeric', minute: 'numeric' });
    var today = new Date();
    for (var hours = 0; hours < 366 * 24; hours += 12) {
      var date = new Date(today.getFullYear(), today.getMonth(), today.getDate() + Math.floor(hours / 24), hours % 24);
      var printed = format.format(date).match(/\\d+/g).map(Number).join();
      if (printed !== [date.getDate(), date.getHours(), date.getMinutes()].join()) return date + ' as ' + printed;
    }
    return '';
  }`,
);

const AFTER_UNFORCED = writeScratchFile(
  'unforced.js',
  'var unforced = [findWrong(), findWrong(new Intl.DateTimeFormat().resolvedOptions().timeZone)];',
);

const random = createRandom(24);

for (const name of ['node18', 'node20', 'node26', 'jsc', ...HERMES_NAMES] as const) {
  const engine = findEngine(name);
  const sample = [random.pick(['Africa/Casablanca', 'America/Vancouver']), 'Cuba', random.pick(moment.tz.names())];
  test(`times are the device's, on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
    // The forced script ends the loans of the first, so one process shows both.
    const files = [CHECK, bundle(FLAGS), AFTER_UNFORCED, bundle({ ...FLAGS, force: true })];
    const wrong = await mapConcurrently(SWEEPS_ALL ? moment.tz.names() : sample, async (TZ) => {
      const results = await engine!.evaluate<string[]>(files, 'unforced.concat(findWrong())', { env: { TZ } });
      return results.some(Boolean) ? [{ TZ, results }] : [];
    });
    assert.deepEqual(wrong.flat(), []);
  });
}
