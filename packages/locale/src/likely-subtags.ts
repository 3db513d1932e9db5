/** https://unicode.org/reports/tr35/#Likely_Subtags */
import { compounds, languages, scriptsAndRegions } from '../../../data/embedded/likely-subtags.ts';
import { createPackedLookup } from '../../core/src/data/packed-tables.ts';
import type { LanguageId } from '../../core/src/locales/language-tag.ts';

const findRow = createPackedLookup(languages);
const findCompound = createPackedLookup(compounds);
let pairs: string[] | undefined;

/**
 * `languages` has a row for each two first letters. An entry is the third letter, or "-" for none, and two
 * base-36 digits that index `scriptsAndRegions`.
 */
function findForLanguage(language: string): string | undefined {
  const row = language.length > 3 ? '' : (findRow(language.slice(0, 2)) ?? '');
  const third = language.charAt(2) || '-';
  for (let index = 0; index < row.length; index += 3) {
    if (row.charAt(index) !== third) continue;
    pairs ??= scriptsAndRegions.split(',');
    return `${language}-${pairs[parseInt(row.slice(index + 1, index + 3), 36)]}`;
  }
  return undefined;
}

/** Undefined where the algorithm signals an error: for a language that CLDR does not know. */
export function addLikelySubtags(id: LanguageId): LanguageId | undefined {
  const { language, variants } = id;
  const script = id.script === 'Zzzz' ? '' : id.script;
  const region = id.region === 'ZZ' ? '' : id.region;
  if (language !== 'und' && script && region) return id;
  const match =
    (script && region && findCompound(`${language}-${script}-${region}`)) ||
    (script && findCompound(`${language}-${script}`)) ||
    (region && findCompound(`${language}-${region}`)) ||
    (language === 'und' ? findCompound(language) : findForLanguage(language));
  if (match === undefined) return undefined;
  const likely = match.split('-');
  return { language: likely[0], script: script || likely[1], region: region || likely[2], variants };
}

/** Keeps the region rather than the script where either would do: "zh-TW", not "zh-Hant". */
export function removeLikelySubtags(id: LanguageId): LanguageId | undefined {
  const maximal = addLikelySubtags(id);
  if (!maximal) return undefined;
  const { language, script, region, variants } = maximal;
  const trials: LanguageId[] = [
    { language, script: '', region: '', variants },
    { language, script: '', region, variants },
    { language, script, region: '', variants },
  ];
  for (const trial of trials) {
    const restored = addLikelySubtags(trial);
    if (restored?.script === script && restored.region === region) return trial;
  }
  return maximal;
}
