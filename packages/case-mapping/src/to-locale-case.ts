/**
 * String.prototype.toLocaleLowerCase and toLocaleUpperCase: https://tc39.es/ecma402/#sec-transform-case
 * The host's own case mapping serves for ASCII alone, as that of old engines is stale or ignores astral letters.
 */
import { lenders, registry } from '../../core/src/data/registry.ts';
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { defaultLocale, listWantedDefaults } from '../../core/src/locales/default-locale.ts';
import { noticeDeviceChange } from '../../core/src/locales/device-locale.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { upperCaseOf } from './characters.ts';
import {
  applyRule,
  toLithuanianLower,
  toLithuanianUpper,
  toRootLower,
  toTurkicLower,
  toTurkicUpper,
} from './conversion.ts';
import { toGreekUpperCase } from './greek.ts';

const { toLowerCase, toUpperCase } = String.prototype;

function isAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) return false;
  }
  return true;
}

function transformToLower(text: string, language: string): string {
  if (language === 'tr' || language === 'az') return applyRule(text, toTurkicLower);
  if (isAscii(text)) return toLowerCase.call(text);
  return applyRule(text, language === 'lt' ? toLithuanianLower : toRootLower);
}

function transformToUpper(text: string, language: string): string {
  if (language === 'tr' || language === 'az') return applyRule(text, toTurkicUpper);
  if (isAscii(text)) return toUpperCase.call(text);
  return language === 'el'
    ? toGreekUpperCase(text)
    : applyRule(text, language === 'lt' ? toLithuanianUpper : upperCaseOf);
}

let fallback: { readonly revision: number; readonly locale: string } | undefined;

/** Case mapping needs no data, so any locale can be the default. Finding it costs far more than mapping a word. */
function getDefaultLocale(): string {
  // A change of the device's locale is a new revision, once it has been noticed.
  noticeDeviceChange();
  if (fallback?.revision !== registry.revision) {
    // Where the host lends its locales, the default is the device's whether or not it is loaded.
    const wanted = lenders.Collator ? listWantedDefaults()[0] : '';
    fallback = {
      revision: registry.revision,
      locale: wanted || defaultLocale({ kind: 'collator', needsNoSlices: true }),
    };
  }
  return fallback.locale;
}

function findLanguage(locales: unknown): string {
  const requested = canonicalizeLocaleList(locales);
  const locale = requested.length > 0 ? requested[0] : getDefaultLocale();
  const hyphen = locale.indexOf('-');
  return hyphen < 0 ? locale : locale.slice(0, hyphen);
}

function defineCaseMethod(
  define: typeof defineMethod,
  name: string,
  transform: (text: string, language: string) => string,
): void {
  define(String.prototype, name, 0, function (locales: unknown): string {
    if (this === undefined || this === null) throw new TypeError(`${name} must not be called on ${String(this)}`);
    return transform(toString(this), findLanguage(locales));
  });
}

export function installCaseMapping(define = defineMethod): void {
  defineCaseMethod(define, 'toLocaleLowerCase', transformToLower);
  defineCaseMethod(define, 'toLocaleUpperCase', transformToUpper);
}
