/** The tests run in order: each starts with what the ones before it have loaded. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { afterEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import 'intl402/date-time-format/locale-data/en';
import { onMissingData } from '../../core/src/data/missing-data.ts';
import { registry } from '../../core/src/data/registry.ts';
import { setDefaultLocale } from '../../core/src/locales/set-default-locale.ts';
import { DateTimeFormat } from '../src/index.ts';

const require = createRequire(import.meta.url);
const { Date: RealDate, Intl: NativeIntl } = globalThis;
const realNow = Date.now;
const environment = process.env;
const IN_2010 = Date.UTC(2010, 0, 15, 9);
/** Longer than the half second for which a move may go unnoticed. */
const LAG = 600;

const reports: string[] = [];
onMissingData(({ importPath }) => reports.push(importPath));
setDefaultLocale('en');

const defaultId = (): string => new DateTimeFormat().resolvedOptions().timeZone;
const timeAt = (time: number): string => new DateTimeFormat('en', { timeStyle: 'short', hour12: false }).format(time);

let skew = 0;

/** Lets time pass without waiting, as fake timers do. */
function advanceClock(): void {
  skew += LAG;
  Date.now = () => realNow() + skew;
}

/** A host without Intl, whose TZ names no zone, though `Date` follows it. */
function moveWithoutName(zone: string): void {
  registry.host.DateTimeFormat = undefined;
  process.env = environment;
  process.env.TZ = zone;
  process.env = {};
  advanceClock();
}

/** Counts the calls of the getter that is slow on Hermes. */
function countLocalReads(action: () => unknown): number {
  const { getTimezoneOffset } = Date.prototype;
  let count = 0;
  Date.prototype.getTimezoneOffset = function () {
    count++;
    return getTimezoneOffset.call(this);
  };
  action();
  Date.prototype.getTimezoneOffset = getTimezoneOffset;
  return count;
}

afterEach(() => {
  globalThis.Date = RealDate;
  Date.now = realNow;
  process.env = environment;
  registry.host.DateTimeFormat = NativeIntl.DateTimeFormat;
});

test('a zone without a name is reported when its identifier is read, and is named once it is loaded', () => {
  moveWithoutName('Australia/Sydney');
  assert.equal(timeAt(IN_2010), '20:00');
  assert.deepEqual(reports, []);
  assert.match(defaultId(), /^\+1[01]:00$/);
  assert.deepEqual(reports, ['intl402/time-zones/all']);
  require('intl402/time-zones/Australia/Hobart');
  assert.equal(defaultId(), 'Australia/Hobart');
  require('intl402/time-zones/Australia/Sydney');
  assert.equal(defaultId(), 'Australia/Sydney');
  require('intl402/time-zones/all');
});

test('of the zones that agree, the best known gives the name', () => {
  const known =
    'UTC Etc/GMT+12 America/New_York America/Chicago America/Denver America/Phoenix America/Los_Angeles ' +
    'America/Mexico_City America/Sao_Paulo America/Argentina/Buenos_Aires Europe/London Europe/Paris Europe/Moscow ' +
    'Europe/Istanbul Africa/Cairo Africa/Lagos Africa/Johannesburg Asia/Dubai Asia/Kolkata Asia/Shanghai Asia/Tokyo ' +
    'Asia/Almaty Asia/Bangkok Australia/Sydney Pacific/Auckland';
  for (const zone of known.split(' ')) {
    moveWithoutName(zone);
    assert.equal(defaultId(), zone);
  }
});

test('the name is looked for only when it is needed, and only once', () => {
  moveWithoutName('Europe/Helsinki');
  assert.ok(countLocalReads(() => timeAt(IN_2010)) < 6);
  const format = new DateTimeFormat();
  assert.ok(countLocalReads(() => format.resolvedOptions()) < 150);
  assert.equal(
    countLocalReads(() => format.resolvedOptions()),
    0,
  );
});

test("a guessed zone keeps Date's times, and has no name where its own differ", () => {
  moveWithoutName('Europe/Berlin');
  assert.equal(defaultId(), 'Europe/Paris');
  const format = new DateTimeFormat('en', { timeStyle: 'full', hour12: false });
  assert.equal(format.format(Date.UTC(1978, 6, 1)), '01:00:00 GMT+01:00');
  assert.equal(format.format(Date.UTC(1988, 6, 1)), '02:00:00 Central European Summer Time');
});

test('TZ names the zone, unless it is an offset or Date ignores it', () => {
  for (const [zone, variable, id] of [
    ['Europe/Oslo', ':/usr/share/zoneinfo/Europe/Oslo', 'Europe/Oslo'],
    ['Asia/Calcutta', 'Asia/Calcutta', 'Asia/Kolkata'],
    ['America/Sao_Paulo', 'GMT+3', 'America/Sao_Paulo'],
    ['Asia/Tokyo', 'Europe/Oslo', 'Asia/Tokyo'],
    ['Asia/Dubai', 'UTC', 'Asia/Dubai'],
  ]) {
    moveWithoutName(zone);
    process.env.TZ = variable;
    assert.equal(defaultId(), id);
  }
});

test('a move between zones with equal offsets is followed, with or without Intl', async () => {
  process.env.TZ = 'Europe/Moscow';
  assert.equal(timeAt(IN_2010), '12:00');
  process.env.TZ = 'Europe/Istanbul';
  await setTimeout(LAG);
  assert.deepEqual([defaultId(), timeAt(IN_2010)], ['Europe/Istanbul', '11:00']);
  moveWithoutName('Europe/Moscow');
  assert.deepEqual([defaultId(), timeAt(IN_2010)], ['Europe/Moscow', '12:00']);
  moveWithoutName('Europe/Istanbul');
  assert.deepEqual([defaultId(), timeAt(IN_2010)], ['Europe/Istanbul', '11:00']);
});

test("a move of the host's Intl is followed while Date stays, though fake timers have stopped the clock", async () => {
  process.env.TZ = 'Europe/Berlin';
  let timeZone = 'Europe/Berlin';
  let asked = 0;
  registry.host.DateTimeFormat = function () {
    asked++;
    return { resolvedOptions: () => ({ timeZone }) };
  };
  Date.now = () => 0;
  for (let count = 0; count < 100; count++) assert.equal(timeAt(IN_2010), '10:00');
  assert.ok(asked < 10, `${asked} formatters of the host`);
  timeZone = 'Asia/Tokyo';
  await setTimeout(LAG);
  assert.deepEqual([defaultId(), timeAt(IN_2010)], ['Asia/Tokyo', '18:00']);
});

test('a mock of Date leaves no trace once it is removed', () => {
  globalThis.Date = class extends RealDate {
    override getTimezoneOffset(): number {
      return 480;
    }
  } as DateConstructor;
  process.env.TZ = 'Europe/Rome';
  assert.equal(defaultId(), 'Europe/Rome');
  globalThis.Date = RealDate;
  for (const zone of ['Asia/Tokyo', 'America/Denver']) {
    process.env.TZ = zone;
    assert.equal(defaultId(), zone);
  }
});
