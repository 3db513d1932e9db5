import { slice } from '../../../core/src/es5/lists.ts';
import { canonicalizeLocaleList, type LocalesArgument } from '../../../core/src/locales/locale-list.ts';
import { bindFormat, bindTag } from '../bind.ts';
import type { Binding } from '../call.ts';
import { getEscape } from '../escaping.ts';
import { localizer } from '../localizer.ts';
import { runKept } from '../templates/template-cache.ts';
import type { ForLocaleOptions, LocaleFormats } from '../types.ts';
import { formatField, formatLocalNumber } from './fields.ts';
import { toKey } from './formatter-cache.ts';
import { isMeantToEscape, readLocaleOptions } from './locale-options.ts';
import { selectPlural } from './plurals.ts';
import { isServiceSupported, resolveOptions } from './services.ts';
import { compare, formatDate, formatNumber } from './shortcuts.ts';

function createBinding(requested: LocalesArgument, given: ForLocaleOptions | undefined): Binding {
  const list = canonicalizeLocaleList(requested);
  // A list is copied, so that neither the caller nor a toFormat method can change it later.
  const locales = requested === undefined || typeof requested === 'string' ? requested : Object.freeze(slice(list));
  const escapeValue = getEscape(given, (key) => isMeantToEscape(given!, key));
  const options = readLocaleOptions(given);
  const cacheKey = toKey([locales, options?.timeZone, options?.calendar, options?.numberingSystem, options?.hourCycle]);
  return { locales: locales as Binding['locales'], options, cacheKey, escapeValue };
}

function forLocale(locales?: LocalesArgument, localeOptions?: ForLocaleOptions): LocaleFormats {
  const binding = createBinding(locales, localeOptions);
  return {
    format: bindFormat(binding),
    fmt: bindTag(binding),
    formatNumber: (value, format, options) => formatNumber(binding, value, format, options),
    formatDate: (value, format, options) => formatDate(binding, value, format, options),
    compare: (a, b, options) => compare(binding, a, b, options),
    isSupported: (service, options) => isServiceSupported(binding, service, options),
    resolvedOptions: (service, options) => resolveOptions(binding, service, options) as never,
  };
}

/** Lends the services to all templates, and gives `forLocale`. */
export function connectServices(): (locales?: LocalesArgument, options?: ForLocaleOptions) => LocaleFormats {
  localizer.formatLocalNumber = formatLocalNumber;
  localizer.runKept = runKept;
  localizer.selectForm = selectPlural;
  localizer.formatField = formatField;
  return forLocale;
}
