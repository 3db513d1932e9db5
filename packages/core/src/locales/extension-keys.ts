/** The steps of https://tc39.es/ecma402/#sec-resolvelocale for [[RelevantExtensionKeys]], which small services lack. */
import type { LocaleData } from '../data/locale-data.ts';
import { createDictionary } from '../es5/records.ts';
import { canonicalizeUValue } from './canonicalize.ts';
import { formatLanguageTag, requireLanguageTag } from './language-tag.ts';
import type { KeyResolver } from './service.ts';

/** One of [[RelevantExtensionKeys]], with the list that [[LocaleData]] has for it. */
export interface ExtensionKey {
  readonly key: string;
  /** The first element of the list. */
  getDefault(data: LocaleData): string | null;
  /** Whether the list contains `value`. It may report a value whose data is not loaded. */
  supports(value: string, data: LocaleData): boolean;
}

export function withKeys(extensionKeys: readonly ExtensionKey[]): KeyResolver {
  return ({ locale, data }, keywords, keyOptions) => {
    const tag = requireLanguageTag(locale);
    const values = createDictionary<string | null>();
    let cacheKey = data.id;
    for (let index = 0; index < extensionKeys.length; index++) {
      const extensionKey = extensionKeys[index];
      const { key } = extensionKey;
      let value = extensionKey.getDefault(data);
      const keyword = keywords[key];
      if (keyword !== undefined && extensionKey.supports(keyword || 'true', data)) {
        value = keyword || 'true';
        tag.keywords[key] = keyword;
      }
      const option = keyOptions[index];
      const wanted = typeof option === 'string' ? canonicalizeUValue(key, option) || 'true' : option;
      if (wanted !== undefined && wanted !== value && (wanted === null || extensionKey.supports(wanted, data))) {
        value = wanted;
        delete tag.keywords[key];
      }
      values[key] = value;
      cacheKey += `,${value || ''}`;
    }
    return { locale: formatLanguageTag(tag), data, values, cacheKey };
  };
}
