/** The kinds of difference that several services have. */
import { findAliases, LIKELY_SUBTAGS, subtagsOf } from '../../../scripts/lib/locales.ts';
import type { ExplainedKind, Options } from '../service.ts';
import { editText } from './parts.ts';

const ALIASES = findAliases();

interface Localized {
  readonly locale: string;
}

/** Puts `locale` in any resolved options among the values. */
export function withResolvedLocale<Values extends readonly unknown[]>(values: Values, locale: string): Values {
  const isResolved = (value: unknown): value is Options => 'locale' in Object(value);
  return values.map((value) => (isResolved(value) ? { ...value, locale } : value)) as unknown as Values;
}

function likelyScript(tag: string): string | undefined {
  const likely = LIKELY_SUBTAGS[tag];
  return likely && subtagsOf(likely).script;
}

/** The tag without a script that its language has anyway, or with the one that its region implies. */
function applyLikelyScript(tag: string): string | undefined {
  const { language, script, region } = subtagsOf(tag);
  if (!region) return undefined;
  const usual = likelyScript(language);
  const regional = likelyScript(`${language}-${region}`) ?? usual;
  const hasOwnData = ALIASES.get(`${language}-${region}`) !== language;
  if (script) return script === usual && hasOwnData ? tag.replace(`-${script}`, '') : undefined;
  return regional === usual ? undefined : tag.replace(language, `${language}-${regional}`);
}

/** It has to be last, as the other kinds go by the locale that serves a tag. */
export function bestFit<Case extends Localized, Values extends readonly unknown[]>(
  example: Case,
): ExplainedKind<Case, Values> {
  return {
    kind: 'A tag without a file of its own',
    why: "Best fit follows CLDR's likely subtags, so `en-Latn-GB` is British English. V8 only cuts subtags off the end.",
    example,
    expect(input, ask) {
      const resolve = (tag: string): string =>
        new Intl.Locale(new Intl.NumberFormat(tag).resolvedOptions().locale).baseName;
      const locale = applyLikelyScript(input.locale);
      if (!locale || resolve(locale).length <= resolve(input.locale).length) return undefined;
      return ask({ ...input, locale });
    },
  };
}

export const MONTENEGRIN_CYRILLIC = {
  kind: 'Names in `sr-Cyrl-ME`',
  why: 'The tag asks for Cyrillic, which CLDR has. ICU takes these names from Latin Serbian.',
};

/** For services in which CLDR gives sr-Cyrl-ME nothing of its own. */
export function montenegrinCyrillic<Case extends Localized, Values extends readonly unknown[]>(
  example: Case,
  isAffected: (input: Case) => boolean = () => true,
): ExplainedKind<Case, Values> {
  return {
    ...MONTENEGRIN_CYRILLIC,
    example,
    expect: (input, ask) =>
      input.locale === 'sr-Cyrl-ME' && isAffected(input)
        ? withResolvedLocale(ask({ ...input, locale: 'sr-Cyrl' }), input.locale)
        : undefined,
  };
}

export function azerbaijaniWords<Case extends Localized, Values extends readonly unknown[]>(
  example: Case,
): ExplainedKind<Case, Values> {
  const removeWords = (text: string): string => text.replace(/standart\sonluq\skəsr/g, '');
  return {
    kind: 'Azerbaijani with Arabic digits',
    why: 'A number pattern in CLDR has the words "standart onluq kəsr" (standard decimal) by mistake, and ICU writes them.',
    example,
    expect: (input, ask) =>
      /^az\b/.test(input.locale)
        ? (ask(input).map((value) => editText(value, removeWords)) as unknown as Values)
        : undefined,
  };
}
