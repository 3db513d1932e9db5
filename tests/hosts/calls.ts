/** Seeded calls of every service, over locales, zones, calendars and collations that are loaded and that are not. */
import { createRandom, type Random } from '../../scripts/lib/random.ts';

export interface Call {
  readonly service: string;
  readonly locales: string | string[] | undefined;
  readonly options: object;
  /** One more option, which some hosts are too old for. It always changes the answer. */
  readonly young: object;
  /** The code of the call, given the code of its locales and its options. */
  readonly write: (args: string) => string;
}

type Draft = Pick<Call, 'options' | 'young' | 'write'>;

export const LOADED_LOCALES = ['en', 'de', 'ja', 'cy', 'es-419'];

const LOCALES = [
  ...LOADED_LOCALES,
  ...'en-US en-GB en-IN de-AT de-CH es-MX fr fr-CA pt-BR ru ar-EG he fa hi th zh-TW ko tr sv fi pl kk ne tlh'.split(
    ' ',
  ),
];
const ZONES = 'UTC Europe/Berlin Asia/Kolkata America/New_York Australia/Lord_Howe Asia/Tokyo Africa/Cairo'.split(' ');
const WORDS = ['Zug', 'äpfel', 'Apfel', 'Ärger', 'Af', 'öl', 'zon', 'chata', 'hrad', 'ıi', 'a10', 'a9', 'ёж', 'ель'];

const json = JSON.stringify;

function pickYoung(random: Random, choices: readonly object[]): object {
  return random.chance(0.25) ? random.pick(choices) : {};
}

function construct(service: string, use: string): Call['write'] {
  return (args) => `new Intl.${service}(${args}).${use}`;
}

function draftNumber(random: Random): Draft {
  const style = random.pick([
    {},
    { style: 'percent', maximumSignificantDigits: 3 },
    { style: 'currency', currency: random.pick(['USD', 'EUR', 'JPY']) },
    { style: 'unit', unit: 'kilometer', unitDisplay: 'long' },
  ]);
  const young =
    'style' in style
      ? {}
      : pickYoung(random, [{ notation: 'compact' }, { signDisplay: 'always' }, { roundingMode: 'floor' }]);
  const value = random.integer(1e6, 1e9) + 0.5678;
  const write = random.pick<Call['write']>([
    construct('NumberFormat', `format(${value})`),
    construct('NumberFormat', `formatToParts(${value})`),
    construct('NumberFormat', `formatRange(${value}, 2e9)`),
    (args) => `(${value}).toLocaleString(${args})`,
    (args) => `[${value}, 1].toLocaleString(${args})`,
  ]);
  return { options: style, young, write };
}

function draftDate(random: Random): Draft {
  const time = random.integer(1e9, 1.7e9) * 1000 + 123;
  const place = random.options({ timeZone: ZONES }, 0.7);
  const calendar = random.options({ calendar: ['hebrew', 'japanese', 'buddhist', 'persian'] }, 0.2);
  if (random.chance(0.3)) {
    const method = random.pick(['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']);
    return { options: { ...place, ...calendar }, young: {}, write: (args) => `new Date(${time}).${method}(${args})` };
  }
  const fields = random.pick([
    {},
    { dateStyle: 'long' },
    { dateStyle: 'short', timeStyle: 'full' },
    { weekday: 'long', month: 'short', day: 'numeric' },
    { hour: 'numeric', minute: 'numeric', second: 'numeric' },
    { hour: 'numeric', timeZoneName: 'short' },
  ]);
  const young = 'second' in fields ? pickYoung(random, [{ fractionalSecondDigits: 2 }]) : {};
  const use = random.pick([`format(${time})`, `formatToParts(${time})`, `formatRange(${time}, 1.75e12)`]);
  return { options: { ...fields, ...place, ...calendar }, young, write: construct('DateTimeFormat', use) };
}

function draftCollation(random: Random): Draft {
  const options = random.options({ numeric: [true], sensitivity: ['accent'], collation: ['phonebk'] }, 0.25);
  const write = random.pick<Call['write']>([
    (args) => `${json(WORDS)}.sort(new Intl.Collator(${args}).compare)`,
    (args) => `${json(WORDS)}.sort(function (a, b) { return a.localeCompare(b, ${args}); })`,
    (args) => `'Iıi'.toLocaleUpperCase(${args})`,
  ]);
  return { options, young: {}, write };
}

function plain(service: string, choices: Record<string, unknown[]>, uses: string[]): (random: Random) => Draft {
  return (random) => ({ options: random.options(choices, 1), young: {}, write: construct(service, random.pick(uses)) });
}

const STYLES = ['long', 'short', 'narrow'];

const DRAFTERS: Record<string, (random: Random) => Draft> = {
  NumberFormat: draftNumber,
  DateTimeFormat: draftDate,
  Collator: draftCollation,
  PluralRules: plain('PluralRules', { type: ['cardinal', 'ordinal'] }, ['select(2)', 'select(0)', 'selectRange(1, 3)']),
  ListFormat: plain('ListFormat', { style: STYLES }, ["format(['a', 'b', 'c'])", "formatToParts(['a', 'b'])"]),
  RelativeTimeFormat: plain('RelativeTimeFormat', { style: STYLES }, ["format(-123456, 'day')", "format(2, 'hour')"]),
  DisplayNames: plain('DisplayNames', { type: ['region', 'language'] }, ["of('DE')", "of('FR')"]),
  DurationFormat: plain('DurationFormat', { style: STYLES }, ['format({ hours: 3, minutes: 20 })']),
  Segmenter: plain('Segmenter', { granularity: ['word'] }, ["segment('学校の図書 ภาษาไทยง่าย').containing(7).segment"]),
  Locale: () => ({ options: {}, young: {}, write: construct('Locale', 'maximize().baseName') }),
};

/** The three services that phones have come three times as often. */
const SERVICES = Object.keys(DRAFTERS).flatMap((name, index) => Array<string>(index < 3 ? 3 : 1).fill(name));

export function createCalls(seed: number, count: number): Call[] {
  const random = createRandom(seed);
  return random.list(count, () => {
    const service = random.pick(SERVICES);
    const locales = random.chance(0.1)
      ? random.pick([undefined, random.list(2, () => random.pick(LOCALES))])
      : random.pick(LOCALES);
    return { service, locales, ...DRAFTERS[service](random) };
  });
}

export function writeArguments({ locales, options, young }: Call, withYoung = true): string {
  const all = withYoung ? { ...options, ...young } : options;
  return `${json(locales)}, ${Object.keys(all).length > 0 ? json(all) : undefined}`;
}
