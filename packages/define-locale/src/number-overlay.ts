/** Symbols and plural rules, in the sections that scripts/slicers/number-format.ts and plural-rules.ts describe. */
import { symbolsAndSpaces } from '../../../data/embedded/symbol-characters.ts';
import { createCodePointMap } from '../../core/src/data/code-point-map.ts';
import { lookUp, readTable, type LocaleData } from '../../core/src/data/locale-data.ts';
import { join } from '../../core/src/es5/lists.ts';
import { codePointAt, codePointBefore, fromCodePoint } from '../../core/src/es5/strings.ts';
import { listCategories, OTHER, readRules, type PluralType, type Rules } from '../../plural-rules/src/rules.ts';
import { SYMBOLS } from './facts.ts';
import { findFact, type Lineage } from './lineage.ts';
import { put, type Overlay } from './tables.ts';

const CURRENCY_PATH = 'currencySymbols.';

const isSymbolOrSpace = createCodePointMap(symbolsAndSpaces);

/**
 * A symbol serves all numbering systems and currencies, so their own, such as "arab.decimal", are removed. `encode`
 * gives the value for the table.
 */
export function laySymbol(
  overlay: Overlay,
  lineage: Lineage,
  section: string,
  name: string,
  encode: (symbol: string) => string = String,
): void {
  const paths = [`symbols.${name}`];
  const readShown = (data: LocaleData): string | undefined =>
    lookUp(data, section, `${lookUp(data, 'locale', 'nu')}.${name}`) ?? lookUp(data, section, name);
  const symbol = findFact(lineage, paths, readShown);
  if (!symbol) return;
  put(overlay, section, name, encode(symbol));
  for (const key in readTable(lineage[0].data, section)) {
    const isSpecial = key.slice(-name.length - 1) === `.${name}`;
    if (isSpecial && findFact(lineage, paths, (data) => lookUp(data, section, key)))
      put(overlay, section, key, undefined);
  }
}

/** The ends of a currency symbol that may touch the digits, as "$" does and "CHF" does not. */
function listUnspacedEnds(symbol: string): string {
  let ends = '';
  for (const codePoint of [codePointAt(symbol, 0), codePointBefore(symbol, symbol.length)]) {
    if (isSymbolOrSpace(codePoint)) ends += fromCodePoint(codePoint);
  }
  return ends;
}

export function layNumberFacts(overlay: Overlay, lineage: Lineage): void {
  for (const name of SYMBOLS) laySymbol(overlay, lineage, 'formats', name);
  let unspaced = '';
  for (const { definition } of lineage) {
    for (const path in definition?.facts) {
      const code = path.slice(CURRENCY_PATH.length);
      const symbol =
        path === CURRENCY_PATH + code && findFact(lineage, [path], (data) => lookUp(data, 'symbols', code));
      if (!symbol) continue;
      put(overlay, 'symbols', code, symbol);
      put(overlay, 'narrowSymbols', code, undefined);
      unspaced += listUnspacedEnds(symbol);
    }
  }
  if (unspaced) put(overlay, 'formats', 'unspaced', unspaced + (lookUp(lineage[0].data, 'formats', 'unspaced') || ''));
}

function layRules(overlay: Overlay, lineage: Lineage, path: string, type: PluralType): string | undefined {
  const rules = findFact(lineage, [path], (data) => lookUp(data, 'rules', type));
  if (rules) put(overlay, 'rules', type, rules);
  return rules;
}

export function layPluralFacts(overlay: Overlay, lineage: Lineage): void {
  layRules(overlay, lineage, 'ordinals', 'ordinal');
  const defined = layRules(overlay, lineage, 'plurals', 'cardinal');
  const nameCategories = (rules: Rules): string => join(listCategories(rules), ' ');
  if (
    !defined ||
    nameCategories(JSON.parse(defined) as Rules) === nameCategories(readRules(lineage[0].data, 'cardinal'))
  )
    return;
  // The locale's ranges are of other categories. UTS #35 then gives a range the category of its end.
  for (let start = 0; start <= OTHER; start++) {
    for (let end = 0; end <= OTHER; end++) put(overlay, 'ranges', `${start}${end}`, `${end}`);
  }
}
