/** A number with the name of its unit or currency: CLDR's pattern around the number that Node writes. */
import { entriesOf, readMain, type Json } from '../../../scripts/lib/sources.ts';
import { findAliases, LOCALES, truncate } from '../../../scripts/lib/locales.ts';
import type { Options } from '../service.ts';
import { tidy, type Part } from './parts.ts';

const ALIASES = findAliases();

/** The locale whose files in CLDR's JSON serve a tag that Node has resolved. */
export function findCldrLocale(tag: string): string {
  return LOCALES.includes(tag) ? tag : findCldrLocale(ALIASES.get(tag) ?? truncate(tag));
}

export function hasName({ style, currencyDisplay }: Options): boolean {
  return style === 'unit' || (style === 'currency' && currencyDisplay === 'name');
}

function inForm(table: Json, key: string, category: string): string | undefined {
  return table?.[`${key}-count-${category}`] ?? table?.[`${key}-count-other`];
}

export function findUnitPattern(locale: string, unit: string, width: string, category: string): string {
  const units = readMain('units', findCldrLocale(locale), 'units').units[width];
  const find = (name: string): Json => entriesOf(units).find(([key]) => key.replace(/^[a-z]+-/, '') === name)?.[1];
  if (find(unit)) return inForm(find(unit), 'unitPattern', category)!;
  const [numerator, denominator] = unit.split('-per-').map(find);
  const name = inForm(denominator, 'unitPattern', 'one')!.replace('{0}', '').trim();
  const per: string = denominator.perUnitPattern ?? units.per.compoundUnitPattern.replace('{1}', name);
  return per.replace('{0}', inForm(numerator, 'unitPattern', category)!);
}

function findCurrencyPattern(locale: string, resolved: Options, category: string): string {
  const { currency, numberingSystem } = resolved as Record<string, string>;
  const names = readMain('numbers', findCldrLocale(locale), 'currencies').numbers.currencies[currency];
  const { numbers } = readMain('numbers', findCldrLocale(locale), 'numbers');
  const patternIn = (system: string): string | undefined =>
    inForm(numbers[`currencyFormats-numberSystem-${system}`], 'unitPattern', category);
  const name = inForm(names, 'displayName', category) ?? names?.displayName ?? currency;
  return (patternIn(numberingSystem) ?? patternIn('latn') ?? '{0} {1}').replace('{1}', () => name);
}

/** The pattern has "{0}" for the number, unless the name stands for the number too. */
export function findNamePattern(resolved: Options, category: string): string {
  const { locale, style, unit, unitDisplay } = resolved as Record<string, string>;
  return style === 'unit'
    ? findUnitPattern(locale, unit, unitDisplay, category)
    : findCurrencyPattern(locale, resolved, category);
}

/** `extra` is added to the parts of the name. Spaces and direction marks around a name are literals. */
export function applyNamePattern(pattern: string, type: string, number: readonly Part[], extra: Partial<Part>): Part[] {
  const [before, after] = pattern.split('{0}').map((text) => {
    const [, lead, name, trail] = /^([\p{Zs}\p{Bidi_C}]*)(.*?)([\p{Zs}\p{Bidi_C}]*)$/u.exec(text)!;
    return [lead, name, trail].map((value, index) => ({ type: index === 1 ? type : 'literal', value, ...extra }));
  });
  return tidy(after ? [...before, ...number, ...after] : before);
}
