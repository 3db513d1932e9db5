/** Whose zone rules apply on real hosts, and what a link is called. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createPolyfilledRealm, createRealm } from '../../packages/all/test/realms.ts';
import { inRoot } from '../../scripts/lib/paths.ts';
import { writeScratchFile } from '../../scripts/lib/processes.ts';
import { bundle } from '../engines/bundles.ts';
import { findEngine } from '../engines/engines.ts';
import { check, PHONES } from '../hosts/check.ts';
import { HOSTS } from '../hosts/hosts.ts';

const UNFORCED = { locales: 'en', features: 'DateTimeFormat' };
const FORCED = { ...UNFORCED, force: true } as const;

const inZone = (timeZone: string) => ({ device: { locale: 'en-US', timeZone } });
const resolving = (timeZone?: string, locale = 'en'): string =>
  `new Intl.DateTimeFormat('${locale}', ${JSON.stringify({ timeZone })}).resolvedOptions().timeZone`;
const showing = (date: string, options: object, locale = 'en'): string =>
  `new Date('${date}').toLocaleTimeString('${locale}', ${JSON.stringify(options)})`;

/** Node 20 has tz 2025, in which Vancouver and Morocco still change their clocks. */
const NINE = '2026-12-20T09:00';
const VANCOUVER = { timeZone: 'America/Vancouver' };

for (const flags of [UNFORCED, FORCED]) {
  const install = flags === FORCED ? 'forced' : 'unforced';
  const day = { "new Date(2026, 11, 20).toLocaleDateString('en')": '12/20/2026' };
  check(`an older device shows its own day, ${install}`, ['Node 20'], flags, day, inZone('Africa/Casablanca'));
  const times = {
    [showing(NINE, {})]: '9:00:00 AM',
    [showing(NINE, { timeStyle: 'full' })]: '9:00:00 AM GMT-08:00',
    [showing('2026-07-20T09:00', { timeStyle: 'full' })]: '9:00:00 AM Pacific Daylight Time',
    [showing(NINE, VANCOUVER)]: flags === FORCED ? '10:00:00 AM' : '9:00:00 AM',
    [showing(NINE, { timeZone: 'canada/pacific' })]: flags === FORCED ? '10:00:00 AM' : '9:00:00 AM',
    [`(intl402.setDefaultTimeZone('America/Edmonton'), ${showing(NINE, {})})`]: '11:00:00 AM',
  };
  check(`an older device shows its own time, ${install}`, ['Node 20'], flags, times, inZone('America/Vancouver'));
}

check(
  "a locale from an older host has the device's time",
  ['Node 20'],
  UNFORCED,
  { [showing(NINE, {}, 'de')]: '09:00:00', [showing(NINE, VANCOUVER, 'de')]: '09:00:00' },
  inZone('America/Vancouver'),
);

check('another zone has the loaded rules on an older host, in any locale', ['Node 20'], UNFORCED, {
  [showing(NINE, VANCOUVER)]: '2:00:00 AM',
  [showing(NINE, VANCOUVER, 'de')]: '02:00:00',
  [showing(NINE, { ...VANCOUVER, timeStyle: 'long' }, 'de')]: '02:00:00 GMT-7',
  [showing('2026-07-20T09:00', { ...VANCOUVER, timeStyle: 'full' }, 'fr')]:
    '02:00:00 heure d’été du Pacifique nord-américain',
});

check('a ZonedDateTime shows its own offset', ['Node 26'], UNFORCED, {
  "(globalThis.zoned = Temporal.Instant.from('2026-12-20T12:00Z').toZonedDateTimeISO('America/Havana')).hour": 7,
  "zoned.toLocaleString('en')": '12/20/2026, 7:00:00 AM GMT-5',
  "zoned.toInstant().toLocaleString('en', { timeZone: 'America/Havana' })": '12/20/2026, 8:00:00 AM',
});

const PRIMARY = {
  [resolving('asia/calcutta')]: 'Asia/Kolkata',
  [resolving('Asia/Calcutta', 'de')]: 'Asia/Kolkata',
  [resolving('Etc/UTC')]: 'UTC',
  [resolving()]: 'Asia/Kolkata',
  [`Intl.supportedValuesOf('timeZone').includes(${resolving()})`]: true,
};
const CALCUTTA = inZone('Asia/Calcutta');
check('a link resolves to its zone', ['Node 22', 'Node 26', ...PHONES], UNFORCED, PRIMARY, CALCUTTA);
check('a link resolves to its zone, forced', ['Node 22'], FORCED, PRIMARY, CALCUTTA);
check('a borrowed link resolves to its zone', PHONES, { ...UNFORCED, 'time-zones': 'none' }, PRIMARY, CALCUTTA);
const KEPT = { [resolving('asia/calcutta')]: 'Asia/Calcutta', [resolving()]: 'Asia/Kolkata' };
check('a link keeps its name beside a native Temporal, forced', ['Node 26'], FORCED, KEPT, CALCUTTA);

/** With Cuba's change, Node 26 has all that the package has. */
const AS_NEW = { 'America/Havana': [[Date.UTC(2026, 10), -4]] };
const LATER = { 'Europe/Berlin': [[Date.UTC(2027, 9, 31, 1), 2]] };

for (const system of ['android', 'ios']) {
  function onPhone(rules: object, flags: typeof UNFORCED, expression: string): Promise<unknown> {
    const device = JSON.stringify({ system, locale: 'en-US', timeZone: 'UTC' });
    const globals = writeScratchFile('phone.js', `var phone = ${device}, phoneRules = ${JSON.stringify(rules)};`);
    const standIn = ['tests/zones/phone-rules.cjs', 'tests/hosts/phone.cjs'].map((file) => inRoot(file));
    return findEngine('node26')!.evaluate([globals, ...standIn, bundle(flags)], expression);
  }

  test(`a newer phone's offsets win, on ${system}`, { skip: HOSTS['Node 26'].skip }, async () => {
    const full = { timeZone: 'Europe/Berlin', timeStyle: 'full' };
    const times = `[${[
      showing('2027-01-15T12:00', full),
      showing('2028-01-15T12:00', full),
      showing('2028-01-15T12:00', { timeZone: 'Europe/Berlin' }, 'de'),
    ].join()}]`;
    const winter = '1:00:00 PM Central European Standard Time';
    const byHost = [winter, '2:00:00 PM GMT+02:00', '14:00:00'];
    assert.deepEqual(await onPhone({ ...AS_NEW, ...LATER }, UNFORCED, times), byHost);
    assert.deepEqual(await onPhone(LATER, UNFORCED, times), [winter, winter, '13:00:00']);
    assert.deepEqual(await onPhone({ ...AS_NEW, ...LATER }, FORCED, times), [winter, winter, '1:00:00 PM']);
  });

  test(
    `the phone's age is asked once, and only for recent times, on ${system}`,
    { skip: HOSTS['Node 26'].skip },
    async () => {
      const counts = `[[1990, 'Europe/Berlin'], [2027, 'Europe/Berlin'], [2027, 'Europe/Berlin'], [2027, 'Asia/Tokyo']]
      .map(([year, timeZone]) => {
        const format = new Intl.DateTimeFormat('en', { timeZone });
        const before = phone.calls;
        for (let hour = 0; hour < 24 * 30; hour++) format.format(Date.UTC(year, 0, 1, hour));
        return phone.calls - before;
      })`;
      // Seven changes take two calls each. A zone takes two, and one for every six days.
      assert.deepEqual(await onPhone(AS_NEW, UNFORCED, counts), [0, 14 + 9, 0, 9]);
      assert.deepEqual(await onPhone({}, UNFORCED, counts), [0, 2, 0, 0]);
    },
  );
}

test("a formatter for the device's zone never shows the time of another after a move", () => {
  for (const isLoaded of [false, true]) {
    process.env.TZ = 'Europe/Berlin';
    const realm = createRealm();
    const { DateTimeFormat, onMissingData } = realm.require('intl402');
    if (isLoaded) realm.require('intl402/time-zones/Europe/Berlin');
    realm.require('intl402/locale-data/en');
    const reports: string[] = [];
    onMissingData(({ importPath }) => reports.push(importPath));
    const format = new DateTimeFormat('en', { timeZone: isLoaded ? undefined : 'Europe/Berlin', hour: 'numeric' });
    assert.deepEqual([format.format(0), reports], ['1 AM', []]);
    process.env.TZ = 'Asia/Tokyo';
    if (isLoaded) assert.equal(format.format(86400000 * 30), '1 AM');
    else assert.throws(() => format.format(0), { name: 'RangeError', message: /"Europe\/Berlin" is not loaded/ });
    assert.deepEqual(reports, isLoaded ? [] : ['intl402/time-zones/Europe/Berlin']);
  }
});

test('after an unforced install, a TZ that Date ignores does not lend its name to the time of the device', () => {
  process.env.TZ = 'Asia/Tokyo';
  const realm = createPolyfilledRealm(UNFORCED, { process: { env: { TZ: 'Europe/Oslo' } } });
  assert.equal(realm.evaluate(showing('2026-01-15T12:00Z', { timeZone: 'Europe/Oslo' })), '1:00:00 PM');
});
