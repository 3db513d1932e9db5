/** How far a locale is from the one that a user wants: https://unicode.org/reports/tr35/#LanguageMatching */
import { defaults } from '../../../data/embedded/language-matching.ts';
import type { LikelyLocale } from './likely-locale.ts';

/** Another script is too far, unless CLDR says that the user reads it. */
export const THRESHOLD = defaults.script;

/** Each later wish counts as this much further. It is more than another region is, which so never outweighs a wish. */
export const DEMOTION = defaults.region + 1;

function measureScripts(desired: LikelyLocale, supported: LikelyLocale): number {
  for (const rule of desired.language.scriptRules) {
    const isForScripts = rule.desired === desired.script && rule.supported === supported.script;
    if (isForScripts && rule.supportedLanguage === supported.language.code) return rule.distance;
  }
  return defaults.script;
}

function measureRegions({ language, script, fit }: LikelyLocale, supported: LikelyLocale): number {
  let fitting = fit && language === supported.language ? fit.desired & supported.fit!.supported : 0;
  for (let index = 0; fitting; index++, fitting >>= 1) {
    const rule = fitting & 1 && language.regionRules[index];
    if (rule && (!rule.script || (rule.script === script && script === supported.script))) return rule.distance;
  }
  return defaults.region;
}

/** What scripts and regions add to the distance between the languages. */
export function measureSubtags(desired: LikelyLocale, supported: LikelyLocale): number {
  return (
    (desired.script === supported.script ? 0 : measureScripts(desired, supported)) +
    (desired.region === supported.region ? 0 : measureRegions(desired, supported))
  );
}
