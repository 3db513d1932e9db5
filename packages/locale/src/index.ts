/** Intl.Locale: https://tc39.es/ecma402/#locale-objects */
import { localeStore } from '../../core/src/data/registry.ts';
import { defineGetter, defineMethod } from '../../core/src/es5/builtins.ts';
import { createCache } from '../../core/src/es5/cache.ts';
import { join } from '../../core/src/es5/lists.ts';
import { requireSlots } from '../../core/src/es5/slots.ts';
import { makeLocaleReadableByHost } from '../../core/src/host/host-interop.ts';
import { createServiceConstructor } from '../../core/src/host/service-constructor.ts';
import {
  formatLanguageId,
  requireLanguageTag,
  type LanguageId,
  type LanguageTag,
} from '../../core/src/locales/language-tag.ts';
import { initializeLocale } from './initialize.ts';
import { addLikelySubtags, removeLikelySubtags } from './likely-subtags.ts';
import * as info from './locale-info.ts';
import type { LocaleConstructor, LocaleInstance } from './types.ts';

export { getCanonicalLocales } from '../../core/src/locales/locale-list.ts';
export type { TextInfo, WeekInfo } from './locale-info.ts';
export type { LocaleConstructor, LocaleOptions } from './types.ts';
export type Locale = LocaleInstance;

export const Locale = createServiceConstructor({
  name: 'Locale',
  length: 1,
  store: localeStore,
  initialize: initializeLocale,
  withoutNew: undefined,
}) as LocaleConstructor;

makeLocaleReadableByHost(Locale.prototype);

/** Shared between instances, so never changed. */
const parsedTags = createCache<LanguageTag>(64);

function requireTag(instance: unknown, member: string): LanguageTag {
  const text = requireSlots(localeStore, instance, member);
  return parsedTags.get(text) ?? parsedTags.set(text, requireLanguageTag(text));
}

function defineTagGetter(name: string, read: (tag: LanguageTag) => unknown): void {
  defineGetter(Locale.prototype, name, function (): unknown {
    return read(requireTag(this, name));
  });
}

function defineTagMethod(name: string, read: (tag: LanguageTag) => unknown): void {
  defineMethod(Locale.prototype, name, 0, function (): unknown {
    return read(requireTag(this, name));
  });
}

function defineLikelySubtagsMethod(name: string, change: (id: LanguageId) => LanguageId | undefined): void {
  defineMethod(Locale.prototype, name, 0, function (): LocaleInstance {
    const { id } = requireTag(this, name);
    const extensions = requireSlots(localeStore, this, name).slice(formatLanguageId(id).length);
    return new Locale(formatLanguageId(change(id) ?? id) + extensions);
  });
}

defineTagGetter('baseName', ({ id }) => formatLanguageId(id));
defineTagGetter('language', ({ id }) => id.language);
defineTagGetter('script', ({ id }) => id.script || undefined);
defineTagGetter('region', ({ id }) => id.region || undefined);
defineTagGetter('variants', ({ id }) => join(id.variants, '-') || undefined);
defineTagGetter('calendar', ({ keywords }) => keywords.ca);
defineTagGetter('caseFirst', ({ keywords }) => keywords.kf);
defineTagGetter('collation', ({ keywords }) => keywords.co);
defineTagGetter('firstDayOfWeek', ({ keywords }) => keywords.fw);
defineTagGetter('hourCycle', ({ keywords }) => keywords.hc);
defineTagGetter('numberingSystem', ({ keywords }) => keywords.nu);
defineTagGetter('numeric', ({ keywords }) => keywords.kn === '');

defineMethod(Locale.prototype, 'toString', 0, function (): string {
  return requireSlots(localeStore, this, 'toString');
});
defineLikelySubtagsMethod('maximize', addLikelySubtags);
defineLikelySubtagsMethod('minimize', removeLikelySubtags);
defineTagMethod('getCalendars', info.calendarsOfLocale);
defineTagMethod('getCollations', info.collationsOfLocale);
defineTagMethod('getHourCycles', info.hourCyclesOfLocale);
defineTagMethod('getNumberingSystems', info.numberingSystemsOfLocale);
defineTagMethod('getTimeZones', info.timeZonesOfLocale);
defineTagMethod('getTextInfo', info.textInfoOfLocale);
defineTagMethod('getWeekInfo', info.weekInfoOfLocale);
