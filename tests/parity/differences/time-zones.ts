/** DateTimeFormat's differences in zones. */
import { entriesOf, readJson } from '../../../scripts/lib/sources.ts';
import { byParts, formatting, resolving, timesOf, withOptions, type Kind } from '../rules/dates.ts';
import { mapValues } from '../rules/parts.ts';
import { MONTENEGRIN_CYRILLIC } from '../rules/shared-kinds.ts';
import type { Options } from '../service.ts';

/** A link has the name of its target. */
const ZONES: Record<string, unknown> = readJson('tzdata/timezone-data.json').zones;

/** Each zone's names, the first being the one that CLDR uses. */
const CLDR_ZONES = entriesOf(readJson('cldr-bcp47/bcp47/timezone.json').keyword.u.tz).map(([, zone]): string[] =>
  String(zone._alias).split(' '),
);

const CUBAN_WINTER = [Date.UTC(2026, 10, 1, 5), Date.UTC(2027, 2, 14, 5)];

function findCldrZone(alias: string): string | undefined {
  return CLDR_ZONES.find((names) => names.includes(alias))?.[0];
}

export const ZONE_DIFFERENCES: Kind[] = [
  {
    kind: 'Abbreviations such as `PST` as a zone',
    breaksSpec: true,
    why: 'The spec takes only the names of the tz database. V8 also takes those that ICU has from Java.',
    example: resolving('en', { timeZone: 'PST' }),
    expect: ({ options: { timeZone } }) =>
      /^[A-Z]{3}$/.test(String(timeZone)) && !ZONES[String(timeZone)] ? 'throws RangeError' : undefined,
  },
  {
    kind: 'The names of `Etc/GMT+0`, `EST5EDT` and their like',
    why: 'These are links, to UTC and to zones of the United States, and have the names of their targets. ICU gives some names of their own.',
    example: formatting('en', { timeStyle: 'long', timeZone: 'EST5EDT' }, '2026-07-01T12:00Z'),
    expect(input, ask) {
      const zone = String(input.options.timeZone);
      if (ZONES[zone] === 'Etc/GMT') return ask(withOptions(input, { timeZone: 'UTC' }));
      const target = /^[A-Z]ST\d[A-Z]DT$/.test(zone) && findCldrZone(zone);
      return target ? ask(withOptions(input, { timeZone: target })) : undefined;
    },
  },
  {
    kind: 'A zone keeps the name that it was given',
    breaksSpec: true,
    why: 'test262 requires this, as Temporal does. V8 replaces `Etc/GMT` by `UTC`, and `Asia/Kolkata` by `Asia/Calcutta`.',
    example: resolving('en', { timeZone: 'Etc/GMT' }),
    expect(input, ask) {
      const { timeZone } = input.options;
      return input.method === 'resolvedOptions' && timeZone ? [{ ...(ask(input)[0] as Options), timeZone }] : undefined;
    },
  },
  {
    kind: 'Cuba in the winter of 2026 to 2027',
    why: "This tz release keeps Cuba on daylight time. Node's is older.",
    example: formatting('en', { timeStyle: 'short', timeZone: 'America/Havana' }, '2027-01-01T12:00Z'),
    expect: byParts(
      (input) =>
        /^(America\/Havana|Cuba)$/.test(String(input.options.timeZone)) &&
        timesOf(input).every((time) => time >= CUBAN_WINTER[0] && time < CUBAN_WINTER[1]),
      ({ input, partsFor }) => {
        const summer = Date.UTC(2026, 6);
        const name = partsFor({ start: summer, end: summer }).find(({ type }) => type === 'timeZoneName')?.value;
        return mapValues(partsFor(withOptions(input, { timeZone: '-04:00' })), ({ type, value }) =>
          type === 'timeZoneName' ? name! : value,
        );
      },
    ),
  },
  {
    ...MONTENEGRIN_CYRILLIC,
    example: formatting('sr-Cyrl-ME', { timeStyle: 'full', timeZone: 'Asia/Brunei' }, '2026-07-01T12:00Z'),
    expect: byParts(
      ({ locale }) => locale.startsWith('sr-Cyrl-ME'),
      ({ input, partsFor }) => {
        const names = partsFor({ locale: input.locale.replace('-ME', '') }).filter(
          ({ type }) => type === 'timeZoneName',
        );
        return mapValues(partsFor(), ({ type, value }) =>
          type === 'timeZoneName' ? (names.shift()?.value ?? value) : value,
        );
      },
    ),
  },
];
