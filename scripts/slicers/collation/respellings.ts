/** The tables of packages/string-search/src/text/respelling.ts: from a letter to the letters that it is read as. */
import { readText } from '../../lib/sources.ts';
import { encodeTable, type Table } from '../../lib/tables.ts';
import { readRules } from './catalogue.ts';

const LATIN_TO_ASCII = 'cldr/3rdparty/cldr/common/transforms/Latin-ASCII.xml';
const FIRST_COMPATIBILITY_JAMO = 0x3131;
const LAST_COMPATIBILITY_JAMO = 0x318e;

/** The small Latin letters that have no decomposition. A capital has the primary weight of its small letter. */
function readLatinBases(): Table {
  const rules = [...readText(LATIN_TO_ASCII).matchAll(/^(\p{Ll}) → ([a-z]+) ;/gmu)];
  const whole = rules.filter(([, letter]) => letter.length === 1 && letter.normalize('NFKD') === letter);
  return Object.fromEntries(whole.map(([, letter, base]) => [letter, base]));
}

/** Each modern jamo as the basic ones that CLDR's root search collation equates it with. */
function readBasicJamo(): Table {
  const table: Table = {};
  let basic: string | undefined;
  for (const rule of readRules('und', 'search')) {
    if (rule.kind === 'reset') basic = /^\p{Script=Hangul}+$/u.test(rule.text) ? rule.text : undefined;
    if (rule.kind !== 'relation' || basic === undefined) continue;
    table[rule.text] = basic;
    for (const jamo of basic) table[jamo] = jamo;
  }
  // A keyboard shows a jamo that stands alone in its compatibility form.
  for (let code = FIRST_COMPATIBILITY_JAMO; code <= LAST_COMPATIBILITY_JAMO; code++) {
    const jamo = String.fromCharCode(code);
    table[jamo] = table[jamo.normalize('NFKD')];
  }
  return table;
}

export function describeRespellings(): Record<string, string> {
  return { latinBases: encodeTable(readLatinBases()), basicJamo: encodeTable(readBasicJamo()) };
}
