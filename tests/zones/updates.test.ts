/** Zone data of several releases, however it comes. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import {
  createPolyfilledRealm,
  createRealm,
  readerOf,
  sliceFolder,
  type Realm,
} from '../../packages/all/test/realms.ts';
import { isNewer } from '../../packages/core/src/data/slice.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { buildZoneinfo, NEEDS_ZIC } from './zoneinfo.ts';

const FLAGS = { locales: 'en', features: 'DateTimeFormat' };
const folders = new Map<string, string>();

/** A folder in which Tokyo is at `hours`, and that has a new zone with a link. */
function hosted(release: string, hours: number, zones = 'all'): string {
  const key = `${release} ${zones}`;
  const source = `# version ${release}\nZ Asia/Tokyo ${hours} - JST\nZ Asia/Novel 3 - +03\nL Asia/Novel Asia/Fable\n`;
  if (!folders.has(key))
    folders.set(key, sliceFolder({ locales: 'none', tzdata: buildZoneinfo(source), 'time-zones': zones }));
  return folders.get(key)!;
}

function hourIn(realm: Realm, timeZone: string): unknown {
  return realm.evaluate(
    `+new Date(2e12 - (2e12 % 864e5)).toLocaleTimeString('en', { timeZone: '${timeZone}', hour: 'numeric', hour12: false })`,
  );
}

test('releases are in order', () => {
  const releases = '2025b 2026f 2026f-dirty 2026g 2026z 2026z-dirty 2026za 2027a'.split(' ');
  const slices = releases.map((release) => ({ format: 1, kind: '', id: '', parent: '', needs: [], data: { release } }));
  slices.forEach((one, i) => slices.forEach((other, j) => assert.equal(isNewer(one, other), i > j)));
});

test('dataVersions has tz only with zones, also of a folder from before they had a release', async () => {
  const realm = createPolyfilledRealm({ ...FLAGS, 'time-zones': 'none' });
  assert.deepEqual(realm.evaluate('intl402.dataVersions()'), { cldr: '48.2', unicode: '17.0' });
  realm.intl402.setDataSource(readerOf(inRoot('tests/compatibility/format-1')));
  await realm.intl402.loadTimeZone('Europe/Vienna');
  assert.deepEqual([realm.intl402.dataVersions().tz, hourIn(realm, 'Europe/Vienna')], ['2026f', 2]);
});

describe('the newer release wins', NEEDS_ZIC, () => {
  test('in any order, between single zones and all', async () => {
    const loads = [
      ['2025b', 5, 'all'],
      ['2027a', 7, 'Asia/Tokyo'],
      ['2027b', 8, 'all'],
      ['2027c', 11, 'Japan'],
    ] as const;
    for (const pair of loads.flatMap((first) => loads.map((second) => [first, second]))) {
      const realm = createPolyfilledRealm({ ...FLAGS, 'time-zones': 'none' });
      for (const [release, hours, zone] of pair) {
        realm.intl402.setDataSource(readerOf(hosted(release, hours)));
        await realm.intl402.loadTimeZone(zone);
        hourIn(realm, 'Asia/Tokyo');
      }
      const [release, hours] = loads.findLast((load) => pair.includes(load))!;
      assert.deepEqual([realm.intl402.dataVersions().tz, hourIn(realm, 'Asia/Tokyo')], [release, hours], String(pair));
    }
  });

  test('over all-data, before or after it, and formatters that exist keep their rules', async () => {
    for (const isPackedFirst of [true, false]) {
      const realm = createRealm();
      const { DateTimeFormat, dataVersions, loadTimeZone, setDataSource } = realm.require('intl402');
      const open = () => new DateTimeFormat('en', { timeZone: 'Asia/Tokyo', hour: 'numeric' });
      if (isPackedFirst) realm.require('intl402/all-data');
      const before = isPackedFirst && open();
      // It has no source.
      if (isPackedFirst) await Promise.all([loadTimeZone('all'), loadTimeZone('Japan')]);
      setDataSource(readerOf(hosted('2027b', 8)));
      await loadTimeZone('all');
      realm.require('intl402/all-data');
      assert.deepEqual([open().format(0), dataVersions().tz], ['8 AM', '2027b']);
      if (before) assert.equal(before.format(0), '9 AM');
    }
  });

  test('from a source that has only all zones, or only single ones', async () => {
    const loader = createRequire(import.meta.url)(join(hosted('2027b', 8), 'loader.cjs'));
    for (const source of [loader, readerOf(hosted('2027b', 8, 'Asia/Tokyo,Asia/Fable'))]) {
      for (const [zone, shown, hour] of [
        ['all', 'Japan', 8],
        ['Japan', 'Japan', 8],
        ['all', 'asia/fable', 3],
        ['Asia/Fable', 'Asia/Novel', 3],
      ] as const) {
        const realm = createPolyfilledRealm(FLAGS);
        realm.intl402.setDataSource(source);
        await realm.intl402.loadTimeZone(zone);
        assert.equal(hourIn(realm, shown), hour);
        await assert.rejects(realm.intl402.loadTimeZone('Asia/Nowhere'), { name: 'RangeError' });
      }
    }
  });

  test('from a synchronous source', () => {
    const realm = createPolyfilledRealm(FLAGS);
    assert.equal(hourIn(realm, 'Asia/Tokyo'), 9);
    realm.intl402.setDataSource(readerOf(hosted('2027b', 8)), { sync: true });
    assert.equal(hourIn(realm, 'Asia/Tokyo'), 8);
    const bare = createPolyfilledRealm({ ...FLAGS, 'time-zones': 'none' });
    bare.intl402.setDataSource(readerOf(hosted('2027b', 8)), { sync: true });
    assert.equal(hourIn(bare, 'Asia/Fable'), 3);
  });

  test('a failed update leaves the rules, and only a zone that has come is not asked for again', async () => {
    const realm = createPolyfilledRealm(FLAGS);
    const { loadTimeZone, setDataSource } = realm.intl402;
    const paths: string[] = [];
    let length = 100;
    setDataSource((path) => (paths.push(path), readFileSync(join(hosted('2027b', 8), path), 'utf8').slice(0, length)));
    await assert.rejects(loadTimeZone('all'), /time-zones\/all.json/);
    await loadTimeZone('Asia/Tokyo');
    assert.equal(hourIn(realm, 'Asia/Tokyo'), 9);
    length = Infinity;
    for (const zone of ['Asia/Tokyo', 'Asia/Tokyo', 'all', 'Europe/Rome', 'all']) await loadTimeZone(zone);
    const asked = paths.map((path) => /(\w+)\.json/.exec(path)![1]);
    assert.deepEqual([asked.join(' '), hourIn(realm, 'Asia/Tokyo')], ['all Tokyo Tokyo all all', 8]);
  });
});
