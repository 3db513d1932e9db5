/** `setDefaultLocale`. */
import { legacyNames } from '../../../../data/embedded/keyword-names.ts';
import { announceDefault, overrideHost } from '../data/changes.ts';
import { localeDefaults } from '../data/registry.ts';
import { findInTable } from '../data/tables.ts';
import { createCache } from '../es5/cache.ts';
import { describe, toString } from '../es5/conversions.ts';
import { canonicalizeTag } from './canonicalize.ts';
import { getChosenLocale } from './default-locale.ts';
import { keepPreferences } from './device-locale.ts';
import { getBaseName, parseLanguageTag } from './language-tag.ts';
import { tagOfLocale, type LocaleLike } from './locale-list.ts';
import { tagFromLocaleName } from './locale-names.ts';

/** A server may set the default for each request. */
const tags = /* @__PURE__ */ createCache<string>(32);

/** The keywords that Java writes after "#" and Apple after "@", as in `th_TH_#u-ca-gregory` and `th_TH@calendar=gregorian`. */
function readKeywords(name: string): string {
  const javaStart = Math.max(name.indexOf('#u-'), name.indexOf('_u-'));
  let keywords = javaStart < 0 ? '' : name.slice(javaStart + 2);
  for (const entry of name.slice(name.indexOf('@') + 1).split(';')) {
    const [key, value] = entry.split('=');
    const shortKey = value && findInTable(legacyNames, key);
    if (shortKey) keywords += `-${shortKey}-${findInTable(legacyNames, value) || value}`;
  }
  return keywords;
}

function toDefaultTag(name: string): string {
  const tag = tagFromLocaleName(name);
  if (!tag) return '';
  const withKeywords = `${tag}-u${readKeywords(name.trim())}`;
  return keepPreferences(parseLanguageTag(withKeywords) ? canonicalizeTag(withKeywords) : tag);
}

/**
 * Sets the locale that is used when none is asked for or none matches. It takes any name that a device reports, such
 * as "de_DE.UTF-8". Its calendar, collation, clock and digits hold for calls that name no locale. Without an argument,
 * the default is the device's again.
 */
export function setDefaultLocale(locale?: string | LocaleLike): void {
  let tag = '';
  if (locale !== undefined) {
    const name = tagOfLocale(locale) || toString(locale);
    tag = tags.get(name) || tags.set(name, toDefaultTag(name));
    if (!tag || locale === null) {
      throw new RangeError(`Invalid default locale: ${describe(locale)}. Expected a name such as "en-US" or "en_US"`);
    }
  }
  if (tag === getChosenLocale()) return;
  localeDefaults.tag = tag;
  localeDefaults.chosen = tag && getBaseName(tag);
  overrideHost('*');
  announceDefault();
}
