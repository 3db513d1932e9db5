/** https://tc39.es/ecma402/#sec-Intl.DisplayNames */
import { root } from '../../../data/embedded/display-names.ts';
import type { LocaleData } from '../../core/src/data/locale-data.ts';
import { join } from '../../core/src/es5/lists.ts';
import { getOptionsObject, getStringOption } from '../../core/src/es5/options.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { getLocaleMatcher, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { defineService } from '../../core/src/locales/service.ts';
import type { LanguagePlan } from './language-names.ts';
import type { Names } from './names.ts';
import type {
  DisplayNamesFallback,
  DisplayNamesLanguageDisplay,
  DisplayNamesStyle,
  DisplayNamesType,
} from './types.ts';

export interface DisplayNamesSlots {
  readonly locale: string;
  readonly style: DisplayNamesStyle;
  readonly type: DisplayNamesType;
  readonly fallback: DisplayNamesFallback;
  readonly languageDisplay: DisplayNamesLanguageDisplay;
  readonly data: LocaleData;
  /** [[Fields]], decoded on the first call of `of`. */
  fields: Names | undefined;
  /** Compiled for the first language code that `fields` does not answer. */
  languagePlan: LanguagePlan | undefined;
}

const STYLES: readonly DisplayNamesStyle[] = ['narrow', 'short', 'long'];
const TYPES: readonly DisplayNamesType[] = ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'];
const FALLBACKS: readonly DisplayNamesFallback[] = ['code', 'none'];
const LANGUAGE_DISPLAYS: readonly DisplayNamesLanguageDisplay[] = ['dialect', 'standard'];

export const service = defineService('DisplayNames', 'display-names', root);

export function initializeDisplayNames(locales: unknown, optionsArgument: unknown): DisplayNamesSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = getOptionsObject(optionsArgument);
  const { locale, data } = resolveLocale(service, requestedLocales, getLocaleMatcher(options), []);
  const style = getStringOption(options.style, 'style', STYLES, 'long');
  const type = getStringOption(options.type, 'type', TYPES, undefined);
  if (type === undefined) {
    throw new TypeError(`Intl.DisplayNames needs the option "type": one of "${join(TYPES, '", "')}"`);
  }
  const fallback = getStringOption(options.fallback, 'fallback', FALLBACKS, 'code');
  const languageDisplay = getStringOption(options.languageDisplay, 'languageDisplay', LANGUAGE_DISPLAYS, 'dialect');
  return { locale, style, type, fallback, languageDisplay, data, fields: undefined, languagePlan: undefined };
}
