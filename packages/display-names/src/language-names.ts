/**
 * The name of a language with a script, a region or variants:
 * https://unicode.org/reports/tr35/tr35-general.html#locale_display_name_algorithm
 */
import { lookUp, type LocaleData } from '../../core/src/data/locale-data.ts';
import { replaceAll } from '../../core/src/es5/replace-all.ts';
import type { LanguageCode, Qualifier } from './language-code.ts';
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
  readonly brackets: readonly string[];
}

const BRACKETS = ['(', ')', '[', ']'];
const FULL_WIDTH_BRACKETS = ['\uff08', '\uff09', '\uff3b', '\uff3d'];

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
    brackets: pattern.infix.indexOf(FULL_WIDTH_BRACKETS[0]) >= 0 ? FULL_WIDTH_BRACKETS : BRACKETS,
  };
}

function replaceParentheses(text: string, [open, close, openBracket, closeBracket]: readonly string[]): string {
  return replaceAll(replaceAll(text, open, openBracket), close, closeBracket);
}

function findQualifierName(plan: LanguagePlan, { type, subtag }: Qualifier): string | undefined {
  if (type === 'region') return plan.regions[subtag];
  return type === 'script' ? plan.scripts[subtag] : plan.variants[subtag];
}

/** A subtag without a name stands for itself if `usesCodes`, and else the whole has no name. */
export function composeLanguageName(
  plan: LanguagePlan,
  code: LanguageCode,
  usesDialects: boolean,
  usesCodes: boolean,
): string | undefined {
  const dialectName = usesDialects && code.dialect !== undefined ? plan.languages[code.dialect] : undefined;
  const languageName = dialectName ?? plan.languages[code.language] ?? (usesCodes ? code.language : undefined);
  if (languageName === undefined) return undefined;

  let details = '';
  for (let index = 0; index < code.qualifiers.length; index++) {
    if (dialectName !== undefined && index === code.dialectIndex) continue;
    const qualifier = code.qualifiers[index];
    const name = findQualifierName(plan, qualifier) ?? (usesCodes ? qualifier.subtag : undefined);
    if (name === undefined) return undefined;
    const detail = replaceParentheses(name, plan.brackets);
    details = details === '' ? detail : applyPattern(plan.separator, details, detail);
  }
  return details === '' ? languageName : applyPattern(plan.pattern, languageName, details);
}
