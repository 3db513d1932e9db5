/**
 * The same calls before and after an unforced install. An answer may change only to the one that this package gives
 * with all its data, or to a fallback that is owned up to. That takes a host which was shown to lack the locale or to
 * ignore an option, or a kind of call that the phone is known to get wrong.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { writeScratchFile } from '../../scripts/lib/processes.ts';
import { bundle } from '../engines/bundles.ts';
import { createCalls, LOADED_LOCALES, writeArguments } from './calls.ts';
import { ALL_DATA } from './check.ts';
import { COLLECT_REPORTS, guarded, HOSTS } from './hosts.ts';

const CALLS = createCalls(Number(process.env.SEED ?? 2026), Number(process.env.CALLS ?? 900));

const LACKS_LOCALE = `function lacksLocale(Service, locales) {
  return [].concat(locales || []).slice(0, 1).some(function (tag) {
    var month = new Intl.DateTimeFormat(tag, { month: 'long', calendar: 'gregory' }).format(1e9);
    return tag !== 'tlh' && (Service.supportedLocalesOf(tag).length === 0 || month === 'M01');
  });
}`;

/** Whether a call gives a report, as though it were the first. */
const IS_REPORTED = `function isReported(call) {
  globalThis[Symbol.for('__intl402_registry_1')].state['missing-data'].reported = {};
  var count = reports.length;
  call();
  return reports.length > count;
}`;

/** What stand-ins.test.ts shows to be wrong. A call of the kind is not lent, though the phone gets some of them right. */
const KNOWN_FAULTS = {
  Android: (code) => code.includes('"unit"') && code.includes('formatToParts'),
  iOS: (code) => code.includes('"unit"') || /DateTimeFormat.*formatToParts/.test(code),
};

const codeOf = (call) => call.write(writeArguments(call));
const list = (calls, write) => `[${calls.map((call) => guarded(write(call))).join(',\n')}]`;

const ideals = new Map();

/** The device's locale is the one that the host tells: JavaScriptCore and Chromium do not take it from the environment. */
function findIdealAnswers(calls, device) {
  const key = `${device.locale} ${calls.length}`;
  const everything = bundle({ ...ALL_DATA, dictionaries: 'th,zh', force: true });
  if (!ideals.has(key)) ideals.set(key, HOSTS.Android.evaluate([everything], list(calls, codeOf), device));
  return ideals.get(key);
}

async function listWorseAnswers(name, flags, calls, device) {
  const withoutYoung = (call) =>
    Object.keys(call.young).length > 0 ? call.write(writeArguments(call, false)) : 'null';
  const before = `${LACKS_LOCALE} ${IS_REPORTED} var run = {
    device: new Intl.NumberFormat().resolvedOptions().locale,
    before: ${list(calls, codeOf)},
    withoutYoung: ${list(calls, withoutYoung)},
    lacking: ${list(calls, (call) => `lacksLocale(Intl.${call.service}, ${JSON.stringify(call.locales)})`)},
  };`;
  const isSupported = ({ locales, ...call }) =>
    `intl402.isSupported('${call.service}', ${writeArguments({ ...call, locales: [locales ?? device.locale].flat()[0] })})`;
  const hasKnownFault = (call) => !!KNOWN_FAULTS[name]?.(codeOf(call));
  const after = `Object.assign(run, {
    after: ${list(calls, codeOf)},
    supported: ${list(calls, isSupported)},
    reported: ${list(calls, (call) => (hasKnownFault(call) ? `isReported(() => ${codeOf(call)})` : 'false'))},
  })`;
  const files = [writeScratchFile('before.js', before), bundle(flags), COLLECT_REPORTS];
  const run = await HOSTS[name].evaluate(files, after, device);
  const best = await findIdealAnswers(calls, { ...device, locale: run.device });
  const answered = [...calls.keys()].filter((index) => !String(run.before[index]).startsWith('threw'));
  assert.ok(answered.length > calls.length / 3, `the host answered ${answered.length} calls`);

  function isWorse(index) {
    const [was, is] = [run.before[index], run.after[index]];
    if (isDeepStrictEqual(is, was) || isDeepStrictEqual(is, best[index])) return false;
    const hostFailed = run.lacking[index] === true || isDeepStrictEqual(was, run.withoutYoung[index]);
    const isOwnedUpTo = (hostFailed && run.supported[index] === false) || run.reported[index] === true;
    return !isOwnedUpTo || String(is).startsWith('threw');
  }
  return answered
    .filter(isWorse)
    .map((index) => `${codeOf(calls[index])}: ${JSON.stringify([run.before[index], run.after[index]])}`);
}

const SCRIPTS = {
  'five locales, a zone and a calendar': {
    locales: LOADED_LOCALES.join(),
    'time-zones': 'Europe/Berlin',
    calendars: 'hebrew',
  },
  'English and all zones': { locales: 'en' },
};

for (const [name, host] of Object.entries(HOSTS)) {
  for (const [loaded, flags] of Object.entries(SCRIPTS)) {
    test(`on ${name} with ${loaded}, no answer gets worse`, { skip: host.skip || HOSTS.Android.skip }, async () => {
      assert.deepEqual(await listWorseAnswers(name, flags, CALLS, { locale: 'en-GB', timeZone: 'Europe/London' }), []);
    });
  }
}

/** One that the host denies, one that CLDR has no file for, one with a script, and one with each keyword. */
const DEVICES = {
  Android: 'zh-CN de-US sr-Latn-RS ar-EG-u-nu-latn th-TH-u-ca-gregory en-US-u-hc-h23 de-DE-u-co-phonebk',
  iOS: 'en-TR zh-Hans-CN ar-EG',
};
const UNNAMED_CALLS = CALLS.slice(0, 240).map((call) => ({ ...call, locales: undefined }));

for (const [name, locales] of Object.entries(DEVICES)) {
  for (const locale of locales.split(' ')) {
    test(`on ${name} in ${locale}, no call without a locale gets worse`, { skip: HOSTS[name].skip }, async () => {
      for (const flags of [{ locales: 'en' }, ALL_DATA]) {
        assert.deepEqual(await listWorseAnswers(name, flags, UNNAMED_CALLS, { locale, timeZone: 'Europe/London' }), []);
      }
    });
  }
}
