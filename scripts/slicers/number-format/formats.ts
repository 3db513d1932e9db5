/** A locale's symbols, patterns and compact forms, for every numbering system. */
import type { Json } from '../../lib/sources.ts';
import type { Table } from '../../lib/tables.ts';
import { extractCompact } from './compact.ts';
import { encodeForms } from './forms.ts';
import { readSystemFormats } from './other-systems.ts';
import { convertPattern } from './patterns.ts';

const SYMBOLS = 'decimal group percentSign plusSign minusSign approximatelySign exponential infinity nan'.split(' ');
const PATTERNS = ['decimalPattern', 'percentPattern', 'currencyPattern', 'accountingPattern'];

/** The systems that the JSON has, besides "latn". */
function listOtherSystems(numbers: Json): string[] {
  const systems = Object.keys(numbers).flatMap((key) => /^symbols-numberSystem-(.*)/.exec(key)?.[1] ?? []);
  return systems.filter((system) => system !== 'latn');
}

function readFromJson(numbers: Json, system: string): Table {
  const part = (name: string): Json => numbers[`${name}-numberSystem-${system}`];
  return {
    ...part('symbols'),
    decimalPattern: part('decimalFormats').standard,
    percentPattern: part('percentFormats').standard,
    currencyPattern: part('currencyFormats').standard,
    accountingPattern: part('currencyFormats').accounting,
    range: part('miscPatterns').range,
  };
}

function convertFormats(source: Table): Table {
  return {
    ...Object.fromEntries(SYMBOLS.map((name) => [name, source[name]])),
    ...Object.fromEntries(PATTERNS.map((name) => [name, source[name] && convertPattern(source[name])])),
    'currency.decimal': source.currencyDecimal,
    'currency.group': source.currencyGroup,
    range: source.range && /^\{0\}(.*)\{1\}$/.exec(source.range)?.[1],
  };
}

export function extractFormats(locale: string, numbers: Json): Table {
  const table = convertFormats(readFromJson(numbers, 'latn'));
  const { latn: _, ...systems } = readSystemFormats(locale);
  // Where the root has currency patterns for a system, its accounting pattern is an alias of the standard one.
  for (const [system, root] of Object.entries(readSystemFormats('und'))) {
    if (root.currencyPattern && system !== 'latn') {
      systems[system] = { accountingPattern: systems[system].currencyPattern, ...systems[system] };
    }
  }
  for (const system of listOtherSystems(numbers)) systems[system] = readFromJson(numbers, system);
  for (const [system, source] of Object.entries(systems)) {
    for (const [key, value] of Object.entries(convertFormats(source))) {
      if (value !== table[key]) table[`${system}.${key}`] = value;
    }
  }
  const currencyFormats = numbers['currencyFormats-numberSystem-latn'];
  table.currencySpacing = currencyFormats.currencySpacing.beforeCurrency.insertBetween;
  table.currencyName = encodeForms((count) => currencyFormats[`unitPattern-count-${count}`]);
  table.minimumGrouping = numbers.minimumGroupingDigits;
  return table;
}

function readCompactPatterns(numbers: Json, system: string): Record<string, Json> {
  const { short, long } = numbers[`decimalFormats-numberSystem-${system}`];
  const currency = numbers[`currencyFormats-numberSystem-${system}`].short;
  return { short: short.decimalFormat, long: long.decimalFormat, currency: currency?.standard };
}

export function extractAllCompact(numbers: Json): Table {
  const table: Table = {};
  for (const [key, latin] of Object.entries(readCompactPatterns(numbers, 'latn'))) {
    Object.assign(table, extractCompact(key, latin));
    for (const system of listOtherSystems(numbers)) {
      const patterns = readCompactPatterns(numbers, system)[key] ?? latin;
      if (JSON.stringify(patterns) !== JSON.stringify(latin))
        Object.assign(table, extractCompact(`${system}.${key}`, patterns));
    }
  }
  return table;
}
