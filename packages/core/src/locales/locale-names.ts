/** Locale names as devices report them and people type them. */
import { findInTable } from '../data/tables.ts';
import { join } from '../es5/lists.ts';
import { canonicalizeTag } from './canonicalize.ts';
import { parseLanguageTag } from './language-tag.ts';

/** POSIX modifiers that name a script. */
const SCRIPT_MODIFIERS = '|cyrillic=Cyrl|devanagari=Deva|latin=Latn|';

/** After the region, which may be empty, Java allows any variant: `ja_JP_JP`, `de__POSIX`. Only Nynorsk's matters. */
function withoutJavaVariant(name: string, language: string): string {
  if (name === 'no_NO_NY') return 'nn-NO';
  const fields = name.split('_');
  if (fields.length < 3 || !fields[2]) return '';
  return fields[1] ? `${language}-${fields[1]}` : language;
}

/**
 * The canonical tag for a BCP 47 tag, a POSIX name (`de_DE.UTF-8`, `sr_RS@latin`, `C`), an Apple name
 * (`en_US@calendar=japanese`) or a Java one (`zh_TW_#Hant`, `no_NO_NY`). Undefined if it is none of these.
 */
export function tagFromLocaleName(name: string): string | undefined {
  const posixParts = name.trim().split('@');
  const javaParts = join(posixParts[0].split('.')[0].split('_'), '-').split('-#');
  const bare = javaParts[0];
  if (bare === 'C' || bare === 'POSIX') return 'en-US';
  const subtags = bare.split('-');
  const javaScript = javaParts.length > 1 ? javaParts[1].split('-')[0] : '';
  const script =
    javaScript.length === 4 ? javaScript : posixParts.length > 1 && findInTable(SCRIPT_MODIFIERS, posixParts[1]);
  if (script) subtags[0] += `-${script}`;
  // Java leaves an empty region before a script: "sr__#Latn".
  if (javaParts.length > 1 && subtags.length > 1 && subtags[subtags.length - 1] === '') subtags.length--;
  let text = join(subtags, '-');
  if (!parseLanguageTag(text)) text = withoutJavaVariant(posixParts[0], subtags[0]);
  return parseLanguageTag(text) && canonicalizeTag(text);
}
