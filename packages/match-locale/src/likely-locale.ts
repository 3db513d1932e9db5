/** A name with its likely script and region: https://unicode.org/reports/tr35/#Likely_Subtags */
import { asciiLowercase } from '../../core/src/es5/ascii.ts';
import { contains, join } from '../../core/src/es5/lists.ts';
import { createDictionary } from '../../core/src/es5/records.ts';
import { formatLanguageId, requireLanguageTag } from '../../core/src/locales/language-tag.ts';
import { tagFromLocaleName } from '../../core/src/locales/locale-names.ts';
import { decodeLanguage, findLanguage, fitRegion, type Language, type RegionFit } from './languages.ts';

/** The subtags after the language, in lower case, and "" where absent. */
interface Ending {
  readonly script: string;
  readonly region: string;
  readonly variants: string;
}

export interface LikelyLocale extends Ending {
  readonly language: Language;
  /** 2 if the name has its script, plus 1 if it has its region. */
  readonly stated: number;
  readonly fit: RegionFit | undefined;
}

const NO_ENDING: Ending = { script: '', region: '', variants: '' };

/** Android's pseudo-locales, each of which counts as a language of its own. */
const PSEUDO_REGIONS = ['xa', 'xb', 'xc'];

export function likelyRegionOf(language: Language, script: string): string {
  return language.counterparts?.[script] || language.likelyRegion;
}

function addLikelySubtags(language: Language, ending: Ending): LikelyLocale {
  const { fits } = language;
  const region = ending.region || likelyRegionOf(language, ending.script);
  return {
    language,
    script: ending.script || language.counterparts?.[ending.region] || language.likelyScript,
    region,
    variants: ending.variants,
    stated: (ending.script ? 2 : 0) + (ending.region ? 1 : 0),
    fit: fits && (fits[region] ||= fitRegion(language, region)),
  };
}

/** Undefined for what is no name of a locale. */
export function parseAnyName(name: string): LikelyLocale | undefined {
  const tag = tagFromLocaleName(name);
  if (!tag) return undefined;
  const { id } = requireLanguageTag(tag);
  const script = id.script === 'Zzzz' ? '' : asciiLowercase(id.script);
  const region = id.region === 'ZZ' ? '' : asciiLowercase(id.region);
  const code = contains(PSEUDO_REGIONS, region) ? `${id.language}-${region}` : id.language;
  return addLikelySubtags(findLanguage(code) || decodeLanguage(code), {
    script,
    region,
    variants: join(id.variants, '-'),
  });
}

/** Users can send any number of endings. */
const MAX_ENDINGS = 512;

let endings = createDictionary<Ending>();
let endingCount = 0;

/** Of a script, a region or both, such as "US" or "Hant-TW", unless it may mean more or depends on the language. */
function readEnding(text: string): Ending | undefined {
  const name = asciiLowercase(`und-${text}`);
  const locale = parseAnyName(name);
  if (locale?.language.code !== 'und') return undefined;
  const { script, region } = locale;
  const ending = { script: locale.stated & 2 ? script : '', region, variants: '' };
  if (name !== formatLanguageId({ language: 'und', script: ending.script, region, variants: [] })) return undefined;
  if (++endingCount % MAX_ENDINGS === 0) endings = createDictionary();
  return (endings[text] = ending);
}

/** Quick, and undefined unless `name` is a tag that needs no canonicalizing. */
export function parsePlainTag(name: string): LikelyLocale | undefined {
  const hyphen = name.length > 2 && name[2] === '-' ? 2 : name.indexOf('-');
  const language = findLanguage(hyphen < 0 ? name : name.slice(0, hyphen));
  if (!language || name.length > 'xxx-Xxxx-000'.length) return undefined;
  if (hyphen < 0) return addLikelySubtags(language, NO_ENDING);
  const rest = name.slice(hyphen + 1);
  const ending = endings[rest] || readEnding(rest);
  return ending && addLikelySubtags(language, ending);
}

export function parseName(name: string): LikelyLocale | undefined {
  return parsePlainTag(name) || parseAnyName(name);
}
