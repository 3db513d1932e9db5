/**
 * The same calls before and after an unforced install. An answer may change only to the one that this package gives
 * with all its data, or, where the host was shown to lack the locale or to ignore an option, to a fallback that
 * `isSupported` owns up to.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { writeScratchFile } from '../../scripts/lib/processes.ts';
import { bundle } from '../engines/bundles.ts';
import { createCalls, LOADED_LOCALES, writeArguments } from './calls.ts';
import { COLLECT_REPORTS, guarded, HOSTS } from './hosts.ts';

const DEVICE = { locale: 'en-GB', timeZone: 'Europe/London' };
const CALLS = createCalls(Number(process.env.SEED ?? 2026), Number(process.env.CALLS ?? 900));

const list = (write) => `[${CALLS.map((call) => guarded(write(call))).join(',\n')}]`;
const ANSWERS = list((call) => call.write(writeArguments(call)));

const LACKS_LOCALE = `function lacksLocale(Service, locales) {
  return [].concat(locales || []).slice(0, 1).some(function (tag) {
    var month = new Intl.DateTimeFormat(tag, { month: 'long', calendar: 'gregory' }).format(1e9);
    return tag !== 'tlh' && (Service.supportedLocalesOf(tag).length === 0 || month === 'M01');
  });
}`;
const BEFORE = writeScratchFile(
  'before.js',
  `${LACKS_LOCALE} var device = [new Intl.NumberFormat().resolvedOptions().locale], before = ${ANSWERS},
    withoutYoung = ${list((call) => (Object.keys(call.young).length > 0 ? call.write(writeArguments(call, false)) : 'null'))},
    lacking = ${list((call) => `lacksLocale(Intl.${call.service}, ${JSON.stringify(call.locales)})`)};`,
);
const SUPPORTED = list(({ locales, ...call }) => {
  const first = [locales ?? DEVICE.locale].flat()[0];
  return `intl402.isSupported('${call.service}', ${writeArguments({ ...call, locales: first })})`;
});
const AFTER = `{ device: device, before: before, withoutYoung: withoutYoung, lacking: lacking, after: ${ANSWERS}, supported: ${SUPPORTED} }`;

const SCRIPTS = {
  'five locales, a zone and a calendar': {
    locales: LOADED_LOCALES.join(),
    'time-zones': 'Europe/Berlin',
    calendars: 'hebrew',
  },
  'English and all zones': { locales: 'en' },
};

/** By the device's locale, which JavaScriptCore and Chromium do not take from the environment. */
const ideals = {};
function findIdealAnswers(locale) {
  const everything = bundle({
    locales: 'all',
    calendars: 'all',
    collations: 'all',
    dictionaries: 'th,zh',
    force: true,
  });
  return (ideals[locale] ??= HOSTS['Node 26'].evaluate([everything], ANSWERS, { ...DEVICE, locale }));
}

for (const [name, host] of Object.entries(HOSTS)) {
  for (const [loaded, flags] of Object.entries(SCRIPTS)) {
    test(`on ${name} with ${loaded}, no answer gets worse`, { skip: host.skip || HOSTS['Node 26'].skip }, async () => {
      const run = await host.evaluate<Record<string, unknown[]>>(
        [BEFORE, bundle(flags), COLLECT_REPORTS],
        AFTER,
        DEVICE,
      );
      const best = await findIdealAnswers(run.device[0]);
      const answered = [...CALLS.keys()].filter((index) => !String(run.before[index]).startsWith('threw'));
      const worse = answered.filter((index) => {
        const [before, after] = [run.before[index], run.after[index]];
        if (isDeepStrictEqual(after, before) || isDeepStrictEqual(after, best[index])) return false;
        const hostFailed = run.lacking[index] === true || isDeepStrictEqual(before, run.withoutYoung[index]);
        const isOwnedUpTo = run.supported[index] === false && !String(after).startsWith('threw');
        return !(hostFailed && isOwnedUpTo);
      });
      const describe = (index) =>
        `${CALLS[index].write(writeArguments(CALLS[index]))}: ${JSON.stringify([run.before[index], run.after[index]])}`;
      assert.deepEqual(worse.map(describe), []);
      assert.ok(answered.length > CALLS.length / 3, `the host answered ${answered.length} calls`);
    });
  }
}
