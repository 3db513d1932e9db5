/** A language code, canonicalised and taken apart. */
import { createCache } from '../../core/src/es5/cache.ts';
import { map, slice } from '../../core/src/es5/lists.ts';
import { invalidOption } from '../../core/src/es5/options.ts';
import { canonicalizeTag } from '../../core/src/locales/canonicalize.ts';
import { isRegionSubtag, isScriptSubtag } from '../../core/src/locales/language-tag.ts';

/** A subtag after the language. */
export interface Qualifier {
  readonly type: 'script' | 'region' | 'variant';
  readonly subtag: string;
}

export interface LanguageCode {
  readonly canonical: string;
  readonly language: string;
  readonly qualifiers: readonly Qualifier[];
  /** The qualifier that may join the language in a name of their own, such as "Flemish", and that name's key. */
  readonly dialectIndex: number;
  readonly dialect: string | undefined;
}

function createQualifier(subtag: string): Qualifier {
  if (isRegionSubtag(subtag)) return { type: 'region', subtag };
  return { type: isScriptSubtag(subtag) ? 'script' : 'variant', subtag };
}

function parse(code: string): LanguageCode {
  const canonical = canonicalizeTag(code);
  const subtags = canonical.split('-');
  for (const subtag of subtags) {
    if (subtag.length === 1) throw invalidOption('language code', code, 'a tag without extensions, such as "en-US"');
  }
  const language = subtags[0];
  const qualifiers = map(slice(subtags, 1), createQualifier);
  // As in ICU, a script that a region follows forms no dialect: zh-Hant-TW is "Chinese (Traditional, Taiwan)".
  const dialectIndex = qualifiers.length > 1 && qualifiers[1].type === 'region' ? 1 : 0;
  const dialect = qualifiers.length > 0 ? `${language}-${qualifiers[dialectIndex].subtag}` : undefined;
  return { canonical, language, qualifiers, dialectIndex, dialect };
}

const parsedCodes = createCache<LanguageCode>(128);

/** Throws a RangeError unless `code` is a well-formed unicode_language_id. */
export function parseLanguageCode(code: string): LanguageCode {
  return parsedCodes.get(code) ?? parsedCodes.set(code, parse(code));
}
