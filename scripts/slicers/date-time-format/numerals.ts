/** The rules of the algorithmic numbering systems, for packages/date-time-format/src/fields/numerals.ts. */
import { readSupplemental, readText } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';

const SYSTEMS = readSupplemental('numberingSystems').numberingSystems;

/** Only years grow large. Rules for greater numbers than these are left out. */
const GREATEST_YEAR = 999999;
const GREATEST_DAY = 31;

function readRuleSet(locale: string, name: string, greatest: number): string {
  const xml = readText(`cldr/3rdparty/cldr/common/rbnf/${locale}.xml`);
  const [, body] = new RegExp(`^%%?${name}:\n([^]*?)^(?:%|\\s*]]>)`, 'm').exec(xml)!;
  return [...body.matchAll(/^(\d+): (.*);$/gm)]
    .filter(([, base]) => Number(base) <= greatest)
    .map(([, base, rule]) => `${base}:${rule.replace(/%+/g, '%')}`)
    .join(';');
}

/** The rule sets that a pattern's `numbers` attribute needs, by name. The first has the system's name. */
export function extractNumerals(numbers: string): Table {
  const system = numbers.split('=').at(-1)!;
  if (SYSTEMS[system]._type !== 'algorithmic') return {};
  const path: string[] = SYSTEMS[system]._rules.split('/');
  const locale = path.length > 1 ? path[0] : 'root';
  const greatest = /^[Md]=/.test(numbers) ? GREATEST_DAY : GREATEST_YEAR;
  const table: Table = { [system]: `0:=%${path.at(-1)!}=` };
  const names = new Set([path.at(-1)!]);
  for (const name of names) {
    table[name] = readRuleSet(locale, name, greatest);
    for (const [, other] of table[name].matchAll(/%([\w-]+)/g)) names.add(other);
  }
  return table;
}
