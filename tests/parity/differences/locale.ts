import { entriesOf, readJson } from '../../../scripts/lib/sources.ts';
import type { ExplainedKind, Options, Realm } from '../service.ts';

export interface Case {
  readonly tag: string;
  readonly options: Options;
  /** A getter, a method, or "getCanonicalLocales". */
  readonly member: string;
}

export type Values = readonly [value: unknown];

type Kind = ExplainedKind<Case, Values>;

const SCRIPTS = readJson('cldr-core/scriptMetadata.json').scriptMetadata;

/** By the name that ICU keeps for a zone. */
const IANA_NAMES = new Map<string, string>(
  entriesOf(readJson('cldr-bcp47/bcp47/timezone.json').keyword.u.tz).flatMap(([, { _alias, _iana }]) =>
    _iana ? [[_alias.split(' ')[0], _iana]] : [],
  ),
);

/** Applies `expect` to the cases of some members, with the Locale that Node makes of the case. */
function forMembers(
  members: RegExp,
  expect: (locale: Intl.Locale, ...rest: Parameters<Kind['expect']>) => Values | undefined,
): Kind['expect'] {
  return (input, ask) =>
    members.test(input.member) && ask(input)
      ? expect(new Intl.Locale(input.tag, input.options), input, ask)
      : undefined;
}

const REGIONAL = /^get(Calendars|HourCycles|WeekInfo)$/;

/** The region of a keyword such as `rg-gbzzzz`. */
function regionOfKeyword(locale: Intl.Locale, key: string): string | undefined {
  return new RegExp(`-u-(?:.*-)?${key}-([a-z]{2})`).exec(String(locale))?.[1];
}

function inRegion(input: Case, region: string): Case {
  return { ...input, options: { ...input.options, region } };
}

export const DIFFERENCES: Kind[] = [
  {
    kind: '`getCalendars` in Islamic regions',
    breaksSpec: true,
    why: 'The spec lists available calendars only, and test262 rules out `islamic` and `islamic-rgsa`.',
    example: { tag: 'ar-SA', options: {}, member: 'getCalendars' },
    expect: forMembers(/^getCalendars$/, (locale, input, ask) =>
      locale.calendar ? undefined : [(ask(input)[0] as string[]).filter((name) => !/^islamic(-rgsa)?$/.test(name))],
    ),
  },
  {
    kind: '`-u-rg-` with the language `und`',
    breaksSpec: true,
    why: 'The spec prefers that region. V8 drops it.',
    example: { tag: 'und-u-rg-gbzzzz', options: {}, member: 'getHourCycles' },
    expect: forMembers(REGIONAL, (locale, input, ask) => {
      const region = regionOfKeyword(locale, 'rg');
      return region && /^und\b/.test(String(locale)) ? ask(inRegion(input, region)) : undefined;
    }),
  },
  {
    kind: 'Preferences of a subdivision',
    breaksSpec: true,
    why: 'Where the tag has no region, the spec takes it from `-u-sd-`. V8 does not.',
    example: { tag: 'en-u-sd-gbsct', options: {}, member: 'getHourCycles' },
    expect: forMembers(REGIONAL, (locale, input, ask) => {
      const region = regionOfKeyword(locale, 'sd');
      return region && !locale.region ? ask(inRegion(input, region)) : undefined;
    }),
  },
  {
    kind: '`getTimeZones` with renamed zones',
    breaksSpec: true,
    why: "The spec asks for IANA's names. V8 gives older ones.",
    example: { tag: 'hi-IN', options: {}, member: 'getTimeZones' },
    expect: forMembers(/^getTimeZones$/, (_, input, ask) => [
      (ask(input)[0] as string[] | undefined)?.map((zone) => IANA_NAMES.get(zone) ?? zone).sort(),
    ]),
  },
  {
    kind: '`getTimeZones` of the world',
    why: 'No zone is in common use there. ICU lists those that belong to no country.',
    example: { tag: 'en-001', options: {}, member: 'getTimeZones' },
    expect: forMembers(/^getTimeZones$/, ({ region }) => (region === '001' ? [[]] : undefined)),
  },
  {
    kind: 'The direction of an unknown script',
    breaksSpec: true,
    why: 'The spec leaves it undefined.',
    example: { tag: 'wit', options: {}, member: 'getTextInfo' },
    expect: forMembers(/^getTextInfo$/, (locale) =>
      /YES|NO$/.test(SCRIPTS[String(locale.maximize().script)]?.rtl) ? undefined : [{ direction: undefined }],
    ),
  },
  {
    kind: 'Digits and collations under a script that the language lacks',
    why: 'The spec cuts subtags off until it finds an available locale. ICU falls back to the root.',
    example: { tag: 'ne-Cyrl', options: {}, member: 'getNumberingSystems' },
    expect: forMembers(/^get(NumberingSystems|Collations)$/, (locale, input, ask) => {
      const service: Realm = input.member === 'getCollations' ? Intl.Collator : Intl.NumberFormat;
      const [supported] = service.supportedLocalesOf(locale.baseName);
      const tag = supported ? new service(supported, { localeMatcher: 'lookup' }).resolvedOptions().locale : 'und';
      return ask({ ...input, tag, options: { collation: locale.collation, numberingSystem: locale.numberingSystem } });
    }),
  },
  {
    kind: 'The tag `bh` alone',
    why: 'CLDR replaces it by `bho`. V8 does so in longer tags only.',
    example: { tag: 'bh', options: {}, member: 'getCanonicalLocales' },
    expect: (input, ask) => (input.tag === 'bh' ? ask({ ...input, tag: 'bho' }) : undefined),
  },
];
