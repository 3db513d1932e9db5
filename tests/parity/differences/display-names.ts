import { readJson, readMain, sourcePath } from '../../../scripts/lib/sources.ts';
import { existsSync } from 'node:fs';
import { findCldrLocale } from '../rules/number-names.ts';
import { bestFit, montenegrinCyrillic } from '../rules/shared-kinds.ts';
import type { Ask, ExplainedKind, Options } from '../service.ts';

export interface Case {
  readonly locale: string;
  readonly options: Options & { readonly type: string };
  readonly code: string;
}

export type Values = readonly [name: string | undefined, resolved: Options];

const CALENDARS = readJson('cldr-bcp47/bcp47/calendar.json').keyword.u.ca;

/** The outcome with `name`, or with the fallback if there is none. */
function named(input: Case, ask: Ask<Case, Values>, name: string | undefined): Values {
  return [name ?? (input.options.fallback === 'none' ? undefined : input.code), ask(input)[1]];
}

function findLanguageName(locale: string, code: string): string | undefined {
  if (!existsSync(sourcePath(`cldr-localenames-full/main/${locale}/languages.json`))) return undefined;
  return readMain('localenames', locale, 'languages').localeDisplayNames.languages[code];
}

export const DIFFERENCES: ExplainedKind<Case, Values>[] = [
  montenegrinCyrillic(
    { locale: 'sr-Cyrl-ME', options: { type: 'currency' }, code: 'EUR' },
    ({ options }) => options.type === 'currency',
  ),
  {
    kind: 'A region or script in lower case',
    why: 'The spec regularises the case of a code. V8 does not, and finds no name.',
    example: { locale: 'en', options: { type: 'region' }, code: 'de' },
    expect(input, ask) {
      const { code, options } = input;
      if (options.type === 'region') return ask({ ...input, code: code.toUpperCase() });
      return options.type === 'script' ? ask({ ...input, code: code[0].toUpperCase() + code.slice(1) }) : undefined;
    },
  },
  {
    kind: 'A currency without a name',
    why: 'The spec regularises the case of a code first. V8 keeps it, and takes the upper-case code for a name.',
    example: { locale: 'en', options: { type: 'currency' }, code: 'qqq' },
    expect: (input, ask) =>
      input.options.type === 'currency' ? ask({ ...input, code: input.code.toUpperCase() }) : undefined,
  },
  {
    kind: 'A calendar without a name',
    why: "The spec falls back to the code. V8 gives ICU's older name for it.",
    example: { locale: 'shi', options: { type: 'calendar' }, code: 'ethioaa' },
    expect(input, ask) {
      const alias = input.options.type === 'calendar' && CALENDARS[input.code]?._alias;
      return alias && ask(input)[0] === alias ? named(input, ask, undefined) : undefined;
    },
  },
  {
    kind: 'The language `und`',
    why: 'CLDR has a name for it. ICU looks for "root".',
    example: { locale: 'en', options: { type: 'language' }, code: 'und' },
    expect(input, ask) {
      if (input.code !== 'und') return undefined;
      return named(input, ask, findLanguageName(findCldrLocale(ask(input)[1].locale as string), 'und'));
    },
  },
  {
    kind: 'A variant without a name',
    why: "CLDR's test data keeps the subtag in lower case. ICU raises it.",
    example: { locale: 'ku', options: { type: 'language' }, code: 'el-polyton' },
    expect(input, ask) {
      const variant = input.options.type === 'language' && /-([a-z]{5,})$/.exec(input.code)?.[1];
      return variant ? named(input, ask, ask(input)[0]?.replace(variant.toUpperCase(), variant)) : undefined;
    },
  },
  {
    kind: 'A regional dialect with a script',
    why: "CLDR's test data uses the dialect's name. ICU does not.",
    example: { locale: 'en', options: { type: 'language' }, code: 'nl-Latn-BE' },
    expect(input, ask) {
      const [, language, script, region] = /^(\w+)-(\w{4})-(\w{2,3})$/.exec(input.code) ?? [];
      if (!region || input.options.type !== 'language') return undefined;
      const nameOf = (code: string, languageDisplay?: string): string | undefined =>
        ask({ ...input, code, options: { ...input.options, ...(languageDisplay && { languageDisplay }) } })[0];
      const dialect = nameOf(`${language}-${region}`);
      if (!dialect || dialect === nameOf(`${language}-${region}`, 'standard')) return undefined;
      return named(input, ask, nameOf(`${language}-${script}`, 'standard')?.replace(nameOf(language)!, dialect));
    },
  },
  bestFit({ locale: 'de-Latn-CH', options: { type: 'region' }, code: 'BW' }),
];
