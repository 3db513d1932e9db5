import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import moment from 'moment-timezone';
import { inRoot } from '../../../scripts/lib/paths.ts';
import { LAST_KNOWN_YEAR } from '../../../scripts/slicers/time-zones/changes.ts';
import type { Slice } from '../../core/src/data/slice.ts';
import { hostHasOlderRules } from '../src/time-zones/host-rules.ts';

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

test('a host with the same rules is kept, for three formatters at most', () => {
  const host = createHost();
  assert.equal(hostHasOlderRules(readSlice('all'), host), false);
  assert.equal(host.constructed, 3);
  for (const id of moment.tz.names()) assert.equal(hostHasOlderRules(readSlice(id), host), false, id);
});

test('a host with newer rules is kept', () => {
  const host = createHost((zone, time) => zone.utcOffset(time) + (time < Date.UTC(LAST_KNOWN_YEAR + 1) ? 0 : 60));
  for (const id of ['all', 'Europe/Berlin', 'Asia/Gaza']) assert.equal(hostHasOlderRules(readSlice(id), host), false);
});

test('a host that has missed a change is older', () => {
  for (const [id, year] of [
    ['all', 2025],
    ['Asia/Almaty', 2023],
    ['America/Asuncion', 2023],
    ['America/Mexico_City', 2021],
    ['America/Vancouver', 2025],
    ['America/Havana', 2025],
  ] as const) {
    assert.equal(hostHasOlderRules(readSlice(id), createHostOf(year)), true, id);
  }
  assert.equal(hostHasOlderRules(readSlice('Europe/Berlin'), createHostOf(2021)), false);
});

test('a host that lacks a zone or a link, or ignores timeZone, is older', () => {
  for (const id of ['America/Coyhaique', 'Asia/Calcutta']) {
    assert.equal(hostHasOlderRules(readSlice(id), createHost(undefined, id)), true);
  }
  const alwaysInUtc = createHost(() => 0);
  assert.equal(hostHasOlderRules(readSlice('Asia/Tokyo'), alwaysInUtc), true);
});

test('a slice of format 1 can be judged', () => {
  const slice = readSlice('Europe/Vienna', 'tests/compatibility/format-1');
  assert.equal(hostHasOlderRules(slice, Intl.DateTimeFormat), false);
  assert.equal(hostHasOlderRules(slice, createHostOf(1994)), true);
});
