/** The steps of https://tc39.es/ecma402/#sec-Intl.DisplayNames.prototype.of after the conversion to a string. */
import { canonicalizeTag } from '../../core/src/locales/canonicalize.ts';
import { canonicalCodeForDisplayNames } from './canonical-code.ts';
import type { DisplayNamesSlots } from './initialize.ts';
import { parseLanguageCode, type LanguageCode } from './language-code.ts';
import { compileLanguagePlan, composeLanguageName } from './language-names.ts';
import { getNames, type Names } from './names.ts';

function getFields(slots: DisplayNamesSlots): Names {
  return (slots.fields ??= getNames(slots.data, slots.type, slots.style));
}

function findLanguageName(slots: DisplayNamesSlots, code: LanguageCode): string | undefined {
  slots.languagePlan ??= compileLanguagePlan(slots.data, slots.style);
  return composeLanguageName(slots.languagePlan, code, slots.languageDisplay === 'dialect', slots.fallback === 'code');
}

/** As in ICU, a withdrawn code of letters has the long name of its successor: "UK" is the United Kingdom. */
function findRegionName(slots: DisplayNamesSlots, region: string): string | undefined {
  const name = getFields(slots)[region];
  if (name !== undefined || region.length !== 2) return name;
  const successor = canonicalizeTag(`und-${region}`).slice('und-'.length);
  return getNames(slots.data, 'region', 'long')[successor];
}

export function findNameOfAnyCode(slots: DisplayNamesSlots, code: string): string | undefined {
  if (slots.type === 'language') return findLanguageName(slots, parseLanguageCode(code));
  const canonical = canonicalCodeForDisplayNames(slots.type, code);
  const name = slots.type === 'region' ? findRegionName(slots, canonical) : getFields(slots)[canonical];
  return name ?? (slots.fallback === 'code' ? canonical : undefined);
}

/** Every key of the tables is a canonical code, so a code that is found as it stands needs no check. */
export function findName(slots: DisplayNamesSlots, code: string): string | undefined {
  const name = (slots.fields ?? getFields(slots))[code];
  // On old engines, even a dictionary has a "__proto__".
  if (typeof name !== 'string') return findNameOfAnyCode(slots, code);
  const isUnwantedDialect = slots.languageDisplay === 'standard' && code.indexOf('-') >= 0;
  return isUnwantedDialect ? findNameOfAnyCode(slots, code) : name;
}
