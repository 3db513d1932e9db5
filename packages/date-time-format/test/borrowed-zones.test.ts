/** The tests run in order: each starts with what the ones before it have loaded. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import moment from 'moment-timezone';
import 'intl402/date-time-format/locale-data/en';
import { onMissingData } from '../../core/src/data/missing-data.ts';
import { defaultTimeZone, lenders, registry, reports as reportState } from '../../core/src/data/registry.ts';
import { DateTimeFormat, type DateTimeFormatOptions } from '../src/index.ts';
import { SHORTEST_ROUND_TRIP } from '../src/time-zones/host-offsets.ts';
import { getDefaultTimeZone, resolveTimeZone, setDefaultTimeZone } from '../src/time-zones/index.ts';

const require = createRequire(import.meta.url);
const HOUR = 3600000;
const SUMMER = Date.UTC(2024, 6, 15, 12);
const NativeFormat = Intl.DateTimeFormat;

process.env.TZ = 'UTC';

/** The ids that `action` reports, also those that were reported before. */
function reportsOf(action: () => unknown): string[] {
  const ids: string[] = [];
  reportState.reported = {};
  onMissingData(({ id }) => ids.push(id));
  action();
  onMissingData(() => {});
  return ids;
}

/** Lends a host that has only `format` and `resolvedOptions`, and counts its calls. */
function lend(adapt = (options: Intl.DateTimeFormatOptions) => options, edit = (text: string) => text) {
  const calls = { constructed: 0, formatted: 0 };
  lenders.DateTimeFormat = function (locale: string, options: Intl.DateTimeFormatOptions) {
    const native = new NativeFormat(locale, adapt(options));
    calls.constructed++;
    return {
      format: (time: number) => (calls.formatted++, edit(native.format(time))),
      resolvedOptions: () => native.resolvedOptions(),
    };
  };
  return calls;
}

function createOracle(timeZone: string): (time: number) => number {
  const format = new NativeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (time) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:(.)(\d+):(\d+):?(\d+)?)?/.exec(format.format(time))!;
    return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  };
}

onMissingData(() => {});

test('a borrowed zone has the offsets of the host, in every era and to the second', () => {
  const hosts = [
    () => lend(),
    () => lend((options) => ({ ...options, hour12: true })),
    () => lend(undefined, (text) => text.replace(/\w+/g, '\u200e$&\u200e')),
  ];
  const times = fc.oneof(fc.noBias(fc.integer({ min: -4e12, max: 3e12 })), fc.integer({ min: -8.64e15, max: 8.64e15 }));
  for (const install of hosts) {
    install();
    for (const name of ['Africa/Monrovia', 'America/Juneau', 'Asia/Manila', 'Pacific/Apia', 'Australia/Lord_Howe']) {
      const [{ offsetAt }, expected] = [resolveTimeZone(name), createOracle(name)];
      const check = (time: number): void => assert.equal(offsetAt(time), expected(time), `${name} at ${time}`);
      fc.assert(fc.property(times, check), { seed: 402, numRuns: 200 });
      for (const until of moment.tz.zone(name)!.untils.slice(0, -1).slice(0, 20)) [until - 1, until].forEach(check);
    }
  }
});

test('no zone returns to an offset within a remembered span', () => {
  for (const name of moment.tz.names()) {
    const { untils, offsets } = moment.tz.zone(name)!;
    untils.forEach((left, period) => {
      for (let later = period + 1; untils[later] - left <= SHORTEST_ROUND_TRIP; later++) {
        assert.ok(offsets[later] === offsets[period] || offsets[later + 1] !== offsets[period], `${name} at ${left}`);
      }
    });
  }
});

test('the host is asked about a zone once, and about a year of hours seldom', () => {
  const calls = lend();
  resolveTimeZone('Europe/Rome');
  const { constructed } = calls;
  for (let hour = 0; hour < 365 * 24; hour++) resolveTimeZone('Europe/Rome').offsetAt(SUMMER + hour * HOUR);
  assert.equal(calls.constructed, constructed);
  assert.ok(calls.formatted < 400, `${calls.formatted} calls`);
});

test('each use of a borrowed zone is reported, under a name from the data', () => {
  lend((options) => ({ ...options, timeZone: options.timeZone!.replace('Mars/Olympus', 'SystemV/EST5') }));
  for (const [name, id, reported] of [
    ['asia/kolkata', 'Asia/Kolkata', 'Asia/Kolkata'],
    ['asia/kolkata', 'Asia/Kolkata', 'Asia/Kolkata'],
    ['Mars/Olympus', 'SystemV/EST5', 'all'],
  ]) {
    assert.deepEqual(
      reportsOf(() => assert.equal(resolveTimeZone(name).id, id)),
      [reported],
    );
  }
  for (const name of ['', 'Mars/Tharsis']) assert.throws(() => resolveTimeZone(name), /Invalid time zone/);
});

test('the default may be a borrowed zone', () => {
  lend();
  assert.equal(defaultTimeZone.chosen, '');
  for (const [name, id, hours] of [
    ['Nepal Standard Time', 'Asia/Kathmandu', 5.75],
    ['SystemV/EST5', 'SystemV/EST5', -5],
  ] as const) {
    setDefaultTimeZone(name);
    assert.equal(defaultTimeZone.chosen, id);
    assert.equal(reportsOf(() => assert.equal(getDefaultTimeZone().offsetAt(SUMMER), hours * HOUR)).length, 1);
  }
  setDefaultTimeZone();
});

test('data that is loaded later wins', () => {
  lend();
  assert.equal(resolveTimeZone('JST').place, undefined);
  require('intl402/time-zones/Asia/Tokyo');
  const reports = reportsOf(() => {
    for (const name of ['Asia/Tokyo', 'JST']) assert.equal(resolveTimeZone(name).place?.key, 'Tokyo');
  });
  assert.deepEqual(reports, []);
});

test('a host that ignores timeZone, or prints something else, lends nothing', () => {
  for (const timeZone of ['Asia/Tokyo', 'America/New_York']) {
    lend((options) => ({ ...options, timeZone }));
    assert.throws(() => resolveTimeZone('Europe/Rome'), /"Europe\/Rome" is not loaded/);
  }
  lend(undefined, () => '1/1/1970');
  assert.throws(() => resolveTimeZone('Europe/Rome'), /"Europe\/Rome" is not loaded/);
});

test("the device's zone is reported only where its name is shown", () => {
  process.env.TZ = 'Europe/Lisbon';
  const reportsFor = (options: DateTimeFormatOptions): string[] => reportsOf(() => new DateTimeFormat('en', options));
  for (const install of [lend, () => delete lenders.DateTimeFormat]) {
    install();
    for (const options of [
      {},
      { timeZone: 'Europe/Lisbon' },
      { timeStyle: 'medium' },
      { timeZoneName: 'longOffset' },
      { timeZoneName: 'long', timeZone: '+05:30' },
    ] as const) {
      assert.deepEqual(reportsFor(options), []);
    }
    for (const options of [
      { timeStyle: 'long' },
      { timeZoneName: 'short' },
      { timeZoneName: 'longGeneric' },
    ] as const) {
      assert.deepEqual(reportsFor(options), ['Europe/Lisbon']);
    }
  }
});

test("the device's offsets are those of a lender, and never those of a host that does not lend", () => {
  let formatted = 0;
  registry.host.DateTimeFormat = function () {
    return { resolvedOptions: () => ({ timeZone: 'Asia/Seoul' }), format: () => formatted++ };
  };
  process.env.TZ = 'Europe/Berlin';
  assert.deepEqual([getDefaultTimeZone().id, getDefaultTimeZone().offsetAt(SUMMER)], ['Asia/Seoul', 2 * HOUR]);
  assert.equal(formatted, 0);
  lend();
  assert.deepEqual([getDefaultTimeZone().id, getDefaultTimeZone().offsetAt(SUMMER)], ['Asia/Seoul', 9 * HOUR]);
});
