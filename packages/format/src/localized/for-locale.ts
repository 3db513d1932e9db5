import { compareStrings } from '../../../collator/src/comparing/compare.ts';
import { Collator } from '../../../collator/src/index.ts';
import { initializeCollator } from '../../../collator/src/initialize.ts';
import { toString } from '../../../core/src/es5/conversions.ts';
import { slice } from '../../../core/src/es5/lists.ts';
import { hasOwn } from '../../../core/src/es5/records.ts';
import { isSupported, type ServiceArgument } from '../../../core/src/host/is-supported.ts';
import { canonicalizeLocaleList, type LocalesArgument } from '../../../core/src/locales/locale-list.ts';
import { DateTimeFormat } from '../../../date-time-format/src/index.ts';
import { NumberFormat } from '../../../number-format/src/index.ts';
import { PluralRules } from '../../../plural-rules/src/index.ts';
import { bindFormat, bindTag, getEscape } from '../bind.ts';
import { setLocalizer } from '../localizer.ts';
import type { EscapeOptions, LocaleFormats } from '../types.ts';
import { formatDate, formatNumber, services } from './services.ts';

/** The services that `forLocale` runs on are this package's, whatever the host has under their names. */
function toOwnService(name: string): ServiceArgument {
  const own: Record<string, ServiceArgument> = { Collator, DateTimeFormat, NumberFormat, PluralRules };
  return hasOwn(own, name) ? own[name] : name;
}

function forLocale(requested?: LocalesArgument, escapeOptions?: EscapeOptions): LocaleFormats {
  const list = canonicalizeLocaleList(requested);
  // A list is copied, so that neither the caller nor a toFormat method can change it later.
  const locales = requested === undefined || typeof requested === 'string' ? requested : Object.freeze(slice(list));
  const escape = getEscape(escapeOptions);
  return {
    format: bindFormat(locales, escape),
    fmt: bindTag(locales, escape),
    formatNumber: (value, format, options) => formatNumber(locales, value, format, options),
    formatDate: (value, format, options) => formatDate(locales, value, format, options),
    compare: (a, b, options) => compareStrings(initializeCollator(locales, options).plan, toString(a), toString(b)),
    isSupported: (service, options) => isSupported(toOwnService(service), locales, options),
  };
}

/** Lends the services to all templates, and gives `forLocale`. */
export function connectServices(): (locales?: LocalesArgument, options?: EscapeOptions) => LocaleFormats {
  setLocalizer(services);
  return forLocale;
}
