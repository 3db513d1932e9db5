/**
 * Symbols and patterns of the numbering systems that are neither a locale's default nor its native one.
 * CLDR's JSON leaves those out, so they come from its XML.
 */
import { XMLParser } from 'fast-xml-parser';
import { parentOf } from '../../lib/locales.ts';
import { readMainXml, type Json } from '../../lib/sources.ts';

/** By numbering system, then by a symbol's name or "decimalPattern", "percentPattern" and so on. */
export type SystemFormats = Record<string, Record<string, string | undefined>>;

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '_',
  alwaysCreateTextNode: true,
  parseTagValue: false,
  trimValues: false,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});

function childrenOf(elements: Json[], name: string): Json[] {
  const isUsable = (child: Json): boolean => !child._alt && !['provisional', 'unconfirmed'].includes(child._draft);
  return elements.flatMap((element) => element[name] ?? []).filter(isUsable);
}

function findPattern(formats: Json, style: string, type: string): string | undefined {
  const lengths = childrenOf([formats], `${style}FormatLength`).filter((length) => !length._type);
  const matches = childrenOf(lengths, `${style}Format`).filter((format) => (format._type ?? 'standard') === type);
  const pattern: string | undefined = childrenOf(matches, 'pattern')[0]?.['#text'];
  // Azerbaijani has the translated name of the field in front of two patterns. They count as not stated.
  return pattern === undefined || /\p{L}/u.test(pattern.replace(/'[^']*'/g, '')) ? undefined : pattern;
}

function readOwnFormats(locale: string): SystemFormats {
  const xml = readMainXml(locale);
  const body = /<numbers>(.*?)(?:<currencies>|<\/numbers>)/s.exec(xml)?.[1] ?? '';
  const numbers = [parser.parse(body)];
  const systems: SystemFormats = {};
  const put = (element: Json, key: string, value: string | undefined): void => {
    if (value !== undefined) (systems[element._numberSystem] ??= {})[key] = value;
  };
  for (const symbols of childrenOf(numbers, 'symbols')) {
    for (const symbol of Object.keys(symbols).filter((key) => /^[a-z]/.test(key) && key !== 'alias')) {
      put(symbols, symbol, childrenOf([symbols], symbol)[0]?.['#text']);
    }
  }
  for (const style of ['decimal', 'percent', 'currency']) {
    for (const formats of childrenOf(numbers, `${style}Formats`)) {
      put(formats, `${style}Pattern`, findPattern(formats, style, 'standard'));
      put(formats, 'accountingPattern', findPattern(formats, style, 'accounting'));
    }
  }
  return systems;
}

const resolved = new Map<string, SystemFormats>();

/** What a locale and its ancestors state. All else is as in the locale's "latn". */
export function readSystemFormats(locale: string): SystemFormats {
  const known = resolved.get(locale);
  if (known) return known;
  const systems = locale === 'und' ? {} : structuredClone(readSystemFormats(parentOf(locale)));
  for (const [system, formats] of Object.entries(readOwnFormats(locale))) {
    systems[system] = { ...systems[system], ...formats };
  }
  resolved.set(locale, systems);
  return systems;
}
