/** DateTimeFormat's differences in calendars. */
import { readMain } from '../../../scripts/lib/sources.ts';
import {
  byParts,
  DAY,
  formatting,
  resolve,
  resolving,
  timesOf,
  toTemporal,
  WEEK_YEAR_LOCALES,
  withOptions,
  writeNumber,
  type Case,
  type Context,
  type Kind,
} from '../rules/dates.ts';
import { findCldrLocale } from '../rules/number-names.ts';
import { mapValues, tidy, valueOf, type Part } from '../rules/parts.ts';

const ERA_WIDTHS: Record<string, string> = { long: 'eraNames', short: 'eraAbbr', narrow: 'eraNarrow' };

/** ICU writes an empty era, so the part is missing from before the space that follows it in the pattern. */
function fillInEra({ input, partsFor }: Context): Part[] {
  const { locale, era } = resolve(input) as Record<string, string>;
  const { eras } = readMain('dates', findCldrLocale(new Intl.Locale(locale).baseName), 'ca-gregorian').dates.calendars
    .gregorian;
  const name: string = eras[ERA_WIDTHS[era ?? input.options.era]][1];
  const parts = partsFor().flatMap((part, index, all): Part[] => {
    const next = all[index + 1];
    const isGap = part.type === 'literal' && (index === 0 ? part.value.startsWith(' ') : /\s $/.test(part.value));
    if (!isGap) return [part];
    const cut = index === 0 ? 0 : part.value.length - 1;
    const owner = index === 0 || !next ? part : next;
    return [
      { ...part, value: part.value.slice(0, cut) },
      { ...owner, type: 'era', value: name },
      { ...owner, type: 'literal', value: part.value.slice(cut) },
    ];
  });
  return tidy(parts);
}

/** The month and the day that ICU gives a moment, such as "6bis/30". */
function findIcuDate(input: Case, time: number): string {
  const { calendar, timeZone } = resolve(input) as Record<string, string>;
  return new Date(time).toLocaleDateString('en', { calendar, timeZone, month: 'numeric', day: 'numeric' });
}

/** A moment near `time`, at the same time of day, to which ICU gives the date that Temporal gives `time`. */
function findStandIn(input: Case, time: number): number | undefined {
  const { monthCode, day } = toTemporal(input, time);
  const date = `${monthCode.replace(/M0?/, '').replace('L', 'bis')}/${day}`;
  return [0, 1, -1, 29, -29, 30, -30]
    .map((days) => time + days * DAY)
    .find((other) => findIcuDate(input, other) === date);
}

function takeDateFromTemporal({ input, partsFor }: Context): Part[] | undefined {
  const [start, end = start] = timesOf(input).map((time) => findStandIn(input, time));
  if (start === undefined || end === undefined) return undefined;
  const weekdays = partsFor().filter(({ type }) => type === 'weekday');
  return mapValues(partsFor({ start, end }), ({ type, value }) =>
    type === 'weekday' ? (weekdays.shift()?.value ?? value) : value,
  );
}

/** Puts the calendar's year in the place of the Gregorian year of the week. */
function replaceWeekYears(input: Case, text: string): string {
  const isTwoDigit = input.options.year === '2-digit';
  const write = (year: number): string => (isTwoDigit ? writeNumber(input, year % 100, 2) : writeNumber(input, year));
  let done = '';
  let rest = text;
  for (const time of timesOf(input)) {
    const { eraYear, year } = toTemporal(input, time);
    const nearYears = [0, -7, 7].map((days) => write(new Date(time + days * DAY).getUTCFullYear()));
    const match = new RegExp(nearYears.join('|')).exec(rest);
    if (!match) continue;
    done += rest.slice(0, match.index) + write(eraYear ?? year);
    rest = rest.slice(match.index + match[0].length);
  }
  return done + rest;
}

export const CALENDAR_DIFFERENCES: Kind[] = [
  {
    kind: 'The calendars `islamic` and `islamic-rgsa`',
    breaksSpec: true,
    why: 'They depend on sighting the moon, and test262 requires an arithmetic calendar in their place.',
    example: resolving('en', { calendar: 'islamic' }),
    expect: (input, ask) =>
      /^islamic(-rgsa)?$/.test(String(input.options.calendar))
        ? ask(withOptions(input, { calendar: 'islamic-tbla' }))
        : undefined,
  },
  {
    kind: 'Years before an era',
    breaksSpec: true,
    why: 'Eras and their years are those of Temporal, which test262 requires. Before 1873, the Japanese calendar has the Gregorian eras. Years before the Hijra count backwards in the era BH, and Coptic years before the first are negative.',
    example: formatting('en', { calendar: 'japanese', year: 'numeric' }, '0500-07-01'),
    expect: byParts(
      (input) =>
        resolve(input).calendar === 'japanese' && timesOf(input).every((time) => time < Date.UTC(1872, 11, 31)),
      ({ input, partsFor, timeOf }) => {
        const gregorian = (part: Part): readonly Part[] =>
          partsFor({
            ...withOptions(input, { calendar: 'gregory', era: input.options.era ?? 'short' }),
            method: 'format',
            start: timeOf(part),
          });
        return mapValues(partsFor(), (part) =>
          /^(era|year)$/.test(part.type) ? valueOf(gregorian(part), part.type)! : part.value,
        );
      },
    ),
  },
  {
    kind: 'The era in `iso8601`',
    why: 'CLDR gives this calendar the Gregorian eras. Node leaves a gap where the era belongs.',
    example: formatting('en', { calendar: 'iso8601', era: 'short', year: 'numeric' }, '2026-07-01'),
    expect: byParts((input) => input.options.era !== undefined && resolve(input).calendar === 'iso8601', fillInEra),
  },
  {
    kind: 'Short Korean months in Czech',
    why: "CLDR's aliases lead to the Chinese calendar's months. ICU takes the Korean calendar's long names.",
    example: formatting('cs', { calendar: 'dangi', month: 'short' }, '2026-07-01'),
    expect: byParts(
      (input) => /^cs\b/.test(input.locale) && resolve(input).calendar === 'dangi' && resolve(input).month === 'short',
      ({ input, partsFor, timeOf }) =>
        mapValues(partsFor(), (part) =>
          part.type === 'month'
            ? new Date(timeOf(part)).toLocaleString('cs', {
                calendar: 'chinese',
                month: 'short',
                timeZone: input.options.timeZone as string,
              })
            : part.value,
        ),
    ),
  },
  {
    kind: 'Chinese and Korean months',
    why: "Months start as in Temporal, which test262 requires. ICU's astronomy is a day or a leap month off in some years.",
    example: formatting('en', { calendar: 'chinese' }, '2027-02-23'),
    expect: byParts((input) => /chinese|dangi/.test(resolve(input).calendar as string), takeDateFromTemporal),
  },
  {
    kind: 'The week-based year',
    why: 'A few CLDR patterns have "Y" where they mean the year. ICU shows the Gregorian year of the week, in any calendar.',
    example: formatting('my', { calendar: 'buddhist' }, '2026-07-01'),
    expect(input, ask) {
      if (!WEEK_YEAR_LOCALES.test(input.locale)) return undefined;
      const [text] = ask(input);
      const { year, calendar } = resolve(input);
      const hasWeekYear = typeof text === 'string' && !year && !/chinese|dangi/.test(calendar as string);
      return hasWeekYear ? [replaceWeekYears(input, text)] : undefined;
    },
  },
];
