/** The name of a language with a script, a region or variants: https://unicode.org/reports/tr35/tr35-general.html#locale_display_name_algorithm */
import { isRegionSubtag, isScriptSubtag } from '../../core/src/language-tag.ts';
import { lookUp, type LocaleData } from '../../core/src/locale-data.ts';
import { replaceAll } from '../../core/src/replace-all.ts';
import { getNames, type Names } from './names.ts';
import type { DisplayNamesStyle } from './types.ts';

/** `prefix{0}infix{1}suffix` */
interface Pattern {
  readonly prefix: string;
  readonly infix: string;
  readonly suffix: string;
}

export interface LanguagePlan {
  readonly languages: Names;
  readonly scripts: Names;
  readonly regions: Names;
  readonly variants: Names;
  /** Puts the qualifiers after the language, as a rule in parentheses. */
  readonly pattern: Pattern;
  readonly separator: Pattern;
  /** The pattern's parentheses, then the brackets that replace them inside a qualifier. */
  readonly brackets: string;
}

const BRACKETS = '()[]';
const FULL_WIDTH_BRACKETS = '\uff08\uff09\uff3b\uff3d';

function readPattern(data: LocaleData, key: string): Pattern {
  const [prefix, rest] = lookUp(data, 'locale', key)!.split('{0}');
  const [infix, suffix] = rest.split('{1}');
  return { prefix, infix, suffix };
}

function applyPattern(pattern: Pattern, first: string, second: string): string {
  return pattern.prefix + first + pattern.infix + second + pattern.suffix;
}

export function compileLanguagePlan(data: LocaleData, style: DisplayNamesStyle): LanguagePlan {
  const pattern = readPattern(data, 'pattern');
  return {
    languages: getNames(data, 'language', style),
    scripts: getNames(data, 'script', style),
    regions: getNames(data, 'region', style),
    variants: getNames(data, 'variant', 'long'),
    pattern,
    separator: readPattern(data, 'separator'),
    brackets: pattern.infix.indexOf(FULL_WIDTH_BRACKETS.charAt(0)) >= 0 ? FULL_WIDTH_BRACKETS : BRACKETS,
  };
}

function replaceParentheses(text: string, brackets: string): string {
  return replaceAll(replaceAll(text, brackets.charAt(0), brackets.charAt(2)), brackets.charAt(1), brackets.charAt(3));
}

function findQualifierName(plan: LanguagePlan, subtag: string): string | undefined {
  if (isRegionSubtag(subtag)) return plan.regions[subtag];
  return isScriptSubtag(subtag) ? plan.scripts[subtag] : plan.variants[subtag];
}

/**
 * The index of the subtag that joins the language in a name of their own, such as "Flemish", or 0. As in ICU, a
 * script that a region follows stays a qualifier: zh-Hant-TW is "Chinese (Traditional, Taiwan)".
 */
function findDialectSubtag(plan: LanguagePlan, subtags: readonly string[]): number {
  const index = subtags.length > 2 && isRegionSubtag(subtags[2]) ? 2 : 1;
  return subtags.length > 1 && plan.languages[`${subtags[0]}-${subtags[index]}`] !== undefined ? index : 0;
}

/** `tag` is canonical. A subtag without a name stands for itself if `usesCodes`, and else the whole has no name. */
export function composeLanguageName(
  plan: LanguagePlan,
  tag: string,
  usesDialects: boolean,
  usesCodes: boolean,
): string | undefined {
  const subtags = tag.split('-');
  const dialectIndex = usesDialects ? findDialectSubtag(plan, subtags) : 0;
  const language = dialectIndex > 0 ? `${subtags[0]}-${subtags[dialectIndex]}` : subtags[0];
  const languageName = plan.languages[language] ?? (usesCodes ? language : undefined);
  if (languageName === undefined) return undefined;

  let qualifiers = '';
  for (let index = 1; index < subtags.length; index++) {
    if (index === dialectIndex) continue;
    const name = findQualifierName(plan, subtags[index]) ?? (usesCodes ? subtags[index] : undefined);
    if (name === undefined) return undefined;
    const qualifier = replaceParentheses(name, plan.brackets);
    qualifiers = qualifiers === '' ? qualifier : applyPattern(plan.separator, qualifiers, qualifier);
  }
  return qualifiers === '' ? languageName : applyPattern(plan.pattern, languageName, qualifiers);
}
