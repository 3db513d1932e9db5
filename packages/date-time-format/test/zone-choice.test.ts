/** The tests run in order: each starts with what the ones before it have loaded. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { IANA_NAMES } from '../../../scripts/slicers/time-zones/periods.ts';
import { registry } from '../../core/src/data/registry.ts';
import { availablePrimaryTimeZoneIdentifiers } from '../src/time-zones/identifiers.ts';
import { getDefaultTimeZone, resolveTimeZone, setDefaultTimeZone } from '../src/time-zones/index.ts';

const require = createRequire(import.meta.url);
const HOUR = 3600000;
const WINTER = Date.UTC(2024, 0, 15);
const SUMMER = Date.UTC(2024, 6, 15);

process.env.TZ = 'UTC';

/** Waits until even a host without Intl is looked at again. */
async function moveHostTo(zone: string): Promise<void> {
  process.env.TZ = zone;
  await setTimeout(150);
}

function defaultOffsets(): number[] {
  return [WINTER, SUMMER].map((time) => getDefaultTimeZone().offsetAt(time) / HOUR);
}

test('UTC, its links and offsets need no data', () => {
  const ids = {
    utc: 'UTC',
    'etc/gmt': 'Etc/GMT',
    ZULU: 'Zulu',
    '-00': '+00:00',
    '+0530': '+05:30',
    '-23:59': '-23:59',
  };
  for (const [name, id] of Object.entries(ids)) assert.equal(resolveTimeZone(name).id, id);
  assert.equal(resolveTimeZone('-00:00').offsetAt(0), 0);
  assert.equal(resolveTimeZone('-0330').offsetAt(0), -3.5 * HOUR);
});

test('a real zone that is not loaded names its import', () => {
  assert.throws(() => resolveTimeZone('asia/calcutta'), {
    name: 'RangeError',
    message: /"intl402\/time-zones\/Asia\/Calcutta"/,
  });
  require('intl402/time-zones/Asia/Calcutta');
  assert.equal(resolveTimeZone('asia/calcutta').id, 'Asia/Calcutta');
  assert.equal(resolveTimeZone('Asia/Kolkata').offsetAt(SUMMER), 5.5 * HOUR);
  assert.throws(() => resolveTimeZone('Asia/Colombo'), /is not loaded/);
});

test('what is no zone is a RangeError that shows the value', () => {
  const names = [
    '',
    '+3',
    '+24',
    '+05:60',
    '+05:30:00',
    '+05:',
    '\u221205:00',
    'Berlin',
    'Factory',
    'IST',
    'as\u0131a/baku',
    'Asia/\u212Aabul',
  ];
  for (const name of [
    ...names,
    '__proto__',
    'constructor',
    'all',
    'UCT=UTC|US/Alaska',
    'UTC=',
    '\ud800',
    'x'.repeat(1e6),
  ]) {
    assert.throws(() => resolveTimeZone(name), {
      name: 'RangeError',
      message: /^Invalid time zone: ".*". Expected an IANA name/,
    });
  }
});

test("the host's zone follows Date while it is not loaded, and follows the host when it moves", () => {
  process.env.TZ = 'America/New_York';
  assert.equal(getDefaultTimeZone().id, 'America/New_York');
  assert.deepEqual(defaultOffsets(), [-5, -4]);
  assert.equal(resolveTimeZone('us/eastern').offsetAt(0), -5 * 3600000);
  require('intl402/time-zones/America/New_York');
  assert.equal(getDefaultTimeZone().place?.key, 'New_York');
  process.env.TZ = 'Pacific/Chatham';
  assert.deepEqual(defaultOffsets(), [13.75, 12.75]);
});

test('without a working Intl, the default agrees with Date#getHours', async () => {
  function BrokenFormat(): never {
    throw new Error('not implemented');
  }
  for (const [zone, HostFormat] of [
    ['Europe/Amsterdam', undefined],
    ['Pacific/Apia', BrokenFormat],
  ] as const) {
    registry.host.DateTimeFormat = HostFormat;
    await moveHostTo(zone);
    const { id, offsetAt } = getDefaultTimeZone();
    assert.equal(id, zone);
    const property = fc.property(fc.noBias(fc.integer({ min: -4e12, max: 4e12 })), (time) => {
      const [shifted, local] = [new Date(time + offsetAt(time)), new Date(time)];
      assert.deepEqual(
        [shifted.getUTCDate(), shifted.getUTCHours(), shifted.getUTCMinutes(), shifted.getUTCSeconds()],
        [local.getDate(), local.getHours(), local.getMinutes(), local.getSeconds()],
      );
    });
    fc.assert(property, { seed: 402, numRuns: 500 });
  }
  await moveHostTo('UTC');
  assert.equal(getDefaultTimeZone().id, 'UTC');
});

test('the default may be set before its data is loaded', () => {
  setDefaultTimeZone('Europe/Berlin');
  assert.throws(getDefaultTimeZone, /intl402\/time-zones\/Europe\/Berlin/);
  require('intl402/time-zones/Europe/Berlin');
  assert.deepEqual(defaultOffsets(), [1, 2]);
  assert.throws(() => setDefaultTimeZone('Mars/Olympus'), /Invalid time zone: "Mars\/Olympus"/);
  assert.equal(getDefaultTimeZone().id, 'Europe/Berlin');
  setDefaultTimeZone();
  assert.equal(getDefaultTimeZone().id, 'UTC');
});

test('every name works from its own slice, in any letter case', () => {
  for (const name of IANA_NAMES) {
    require(`intl402/time-zones/${name}`);
    for (const spelling of [name, name.toLowerCase(), name.toUpperCase()])
      assert.equal(resolveTimeZone(spelling).id, name);
  }
});

test('setDefaultTimeZone takes the names that devices report', () => {
  const ids = {
    'asia/calcutta': 'Asia/Calcutta',
    'Europe/Kyiv\n': 'Europe/Kyiv',
    ':America/Denver': 'America/Denver',
    '/var/db/timezone/zoneinfo/Asia/Tokyo': 'Asia/Tokyo',
    ':/usr/share/zoneinfo/posix/Asia/Seoul': 'Asia/Seoul',
    'US/Pacific-New': 'America/Los_Angeles',
    'India Standard Time': 'Asia/Kolkata',
    'GMT+05:30': '+05:30',
    'GMT-0800': '-08:00',
    'UTC+3': '+03:00',
    'GMT+5:45': '+05:45',
    'Etc/GMT+5': 'Etc/GMT+5',
    'Etc/Unknown': 'UTC',
  };
  for (const [name, id] of Object.entries(ids)) {
    setDefaultTimeZone(name);
    assert.equal(getDefaultTimeZone().id, id, name);
  }
});

test('any text is a zone or a RangeError', () => {
  const piece = fc.constantFrom(
    '+',
    '-',
    ':',
    '0',
    '05',
    '30',
    'GMT',
    'UTC',
    'Etc/',
    'zoneinfo/',
    '|',
    '=',
    ' ',
    'Cuba',
  );
  const property = fc.property(fc.string({ unit: piece, maxLength: 5 }), (name) => {
    try {
      setDefaultTimeZone(name);
    } catch (error) {
      assert.ok(error instanceof RangeError);
      assert.throws(() => resolveTimeZone(name), RangeError);
    }
    assert.ok(Math.abs(getDefaultTimeZone().offsetAt(0)) < 24 * HOUR);
  });
  fc.assert(property, { seed: 402, numRuns: 2000 });
});

test('the primary identifiers are sorted, current, and hold no link', () => {
  const ids = availablePrimaryTimeZoneIdentifiers();
  assert.equal(ids.length, 449);
  assert.deepEqual(ids, ids.toSorted());
  const samples = ['Asia/Calcutta', 'Asia/Kolkata', 'Etc/GMT+5', 'Etc/UTC', 'Europe/Bratislava', 'GMT', 'UTC'];
  assert.deepEqual(
    samples.filter((id) => ids.includes(id)),
    ['Asia/Kolkata', 'Etc/GMT+5', 'Europe/Bratislava', 'UTC'],
  );
});
