import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import moment from 'moment-timezone';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { ZONES } from '../../../scripts/slicers/time-zones/identifiers.ts';
import type { Slice } from '../../core/src/data/slice.ts';
import { createHostFormatter } from '../src/time-zones/host-offsets.ts';
import { knowsLastChange, showsChanges } from '../src/time-zones/host-rules.ts';
import { keyOfZone, readPlace } from '../src/time-zones/place.ts';

const YEAR = 364 * 86400000;

function readSlice(id: string, folder = 'data'): Slice {
  return JSON.parse(readFileSync(inRoot(folder, 'time-zones', `${id}.json`), 'utf8'));
}

/** A host with the rules of the data, which `minutesWest` may change. */
function createHost(minutesWest = (zone: moment.MomentZone, time: number) => zone.utcOffset(time), lacks = '') {
  function HostFormat(_locale: string, { timeZone }: { timeZone: string }) {
    if (timeZone === lacks) throw new RangeError('Invalid time zone');
    HostFormat.constructed++;
    const zone = moment.tz.zone(timeZone)!;
    return { format: (time: number) => moment.utc(time - minutesWest(zone, time) * 60000).format('ddd HH:mm:ss') };
  }
  HostFormat.constructed = 0;
  return HostFormat;
}

/** A host that has heard of no law after `year`, and so repeats that year. */
function createHostOf(year: number) {
  return createHost((zone, time) => {
    const yearsLater = Math.max(0, Math.ceil((time - Date.UTC(year + 1)) / YEAR));
    return zone.utcOffset(time - yearsLater * YEAR);
  });
}

const CHANGES = readSlice('all').data.changes!;

function knowsZone(id: string, host: unknown, folder?: string): boolean {
  return knowsLastChange(createHostFormatter(host, id)!, readPlace(readSlice(id, folder).data, keyOfZone(id)));
}

test('a host with the same rules shows all recent changes, for one formatter each, and knows every zone', () => {
  const host = createHost();
  assert.equal(showsChanges(host, CHANGES), true);
  assert.equal(host.constructed, 7);
  for (const { id } of ZONES) assert.equal(knowsZone(id, host), true, id);
});

test('a host with later changes, in the same zones too, is as new', () => {
  const host = createHost((zone, time) => zone.utcOffset(time) + (time < Date.UTC(2027) ? 0 : 60));
  assert.equal(showsChanges(host, CHANGES), true);
});

test('a host that has missed any one of the recent changes is older', () => {
  const zones = 'Havana Inuvik Winnipeg Vancouver Edmonton Casablanca El_Aaiun'.split(' ');
  for (const key of zones) {
    const host = createHost((zone, time) => zone.utcOffset(zone.name.endsWith(key) ? time - YEAR : time));
    assert.equal(showsChanges(host, CHANGES), false, key);
  }
  const host = createHostOf(2025);
  assert.deepEqual([showsChanges(host, CHANGES), host.constructed], [false, 1]);
});

test('an older host is wrong about the zones that have changed since', () => {
  for (const [id, year] of [
    ['Asia/Almaty', 2023],
    ['America/Asuncion', 2023],
    ['America/Mexico_City', 2021],
    ['America/Vancouver', 2025],
    ['America/Havana', 2025],
  ] as const) {
    assert.equal(knowsZone(id, createHostOf(year)), false, id);
  }
  assert.equal(knowsZone('Europe/Berlin', createHostOf(2021)), true);
});

test('a host that lacks a zone, or ignores timeZone, is older', () => {
  assert.equal(showsChanges(createHost(undefined, 'America/Inuvik'), CHANGES), false);
  const alwaysInUtc = createHost(() => 0);
  assert.deepEqual([showsChanges(alwaysInUtc, CHANGES), knowsZone('Asia/Tokyo', alwaysInUtc)], [false, false]);
});

test('a slice of format 1 can be judged', () => {
  const folder = 'tests/compatibility/format-1';
  assert.equal(knowsZone('Europe/Vienna', Intl.DateTimeFormat, folder), true);
  assert.equal(knowsZone('Europe/Vienna', createHostOf(1994), folder), false);
});
