/**
 * A locale's calendars with inheritance and aliases resolved. CLDR's JSON is the newer source, but has only the
 * Gregorian and generic calendars; the others come from the XML, whose aliases may lead into those two.
 */
import { XMLParser } from 'fast-xml-parser';
import { parentOf } from '../../lib/locales.ts';
import { entriesOf, readMain, readMainXml, type Json } from '../../lib/sources.ts';

/** Elements by their `type`, or else by their name. A leaf is its text, or `{ _value, _numbers }`. */
export type Tree = Json;

const FROM_JSON = ['gregorian', 'generic'];
const INHERITED = '↑↑↑';

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  preserveOrder: true,
  parseTagValue: false,
  trimValues: false,
});

function keyOf(name: string, attributes: Json): string {
  const key: string = attributes.type ?? attributes.id ?? attributes.request ?? name;
  if (attributes.yeartype) return `${key}-yeartype-${attributes.yeartype}`;
  if (attributes.count) return `${key}-count-${attributes.count}`;
  return key === 'dateTimeFormat' ? 'standard' : key;
}

function toTree(nodes: Json[]): Tree {
  const tree: Tree = {};
  for (const { ':@': attributes = {}, ...node } of nodes) {
    const [[name, children]] = entriesOf(node);
    if (name === '#text' || attributes.alt || ['provisional', 'unconfirmed'].includes(attributes.draft)) continue;
    if (name === 'alias') return { _alias: attributes.path };
    const text: string | undefined = children.length === 1 ? children[0]['#text'] : undefined;
    if (text === INHERITED) continue;
    if (text === undefined || text.includes('\n')) tree[keyOf(name, attributes)] = toTree(children);
    else tree[keyOf(name, attributes)] = attributes.numbers ? { _value: text, _numbers: attributes.numbers } : text;
  }
  return tree;
}

/** The type and the XML of each calendar in a locale's own file. */
export function listCalendarElements(locale: string): [string, string][] {
  const xml = readMainXml(locale);
  return [...xml.matchAll(/<calendar type="([^"]+)">.*?<\/calendar>/gs)].map(([element, type]) => [type, element]);
}

function readOwnCalendars(locale: string): Tree {
  const wanted = listCalendarElements(locale).filter(([type]) => !FROM_JSON.includes(type));
  const xml = wanted.map(([, element]) => element).join('');
  // The release of the JSON has corrected this pattern in the calendars that it has.
  return toTree(parser.parse(xml.replaceAll(`"Hv">HH'h' v<`, '"Hv">HH v<')));
}

function isLeaf(tree: Tree): boolean {
  return typeof tree === 'string' || tree._value !== undefined;
}

function merge(base: Tree, own: Tree): Tree {
  if (base === undefined || own === undefined || isLeaf(own)) return own ?? base;
  const merged = { ...base };
  for (const key in own) merged[key] = merge(base[key], own[key]);
  return merged;
}

const stated = new Map<string, Tree>([['und', {}]]);

/** What a locale and its ancestors say, apart from the root. */
function readStatedCalendars(locale: string): Tree {
  if (!stated.has(locale)) stated.set(locale, merge(readStatedCalendars(parentOf(locale)), readOwnCalendars(locale)));
  return stated.get(locale);
}

/** Gives the JSON the shape of the XML, where they differ. */
function readJsonCalendar(locale: string, type: string): Tree {
  const calendar = readMain('dates', locale, `ca-${type}`).dates.calendars[type];
  for (const length of ['full', 'long', 'medium', 'short']) {
    calendar.dateFormats[length] = { dateFormat: { pattern: calendar.dateFormats[length] } };
    calendar.timeFormats[length] = { timeFormat: { pattern: calendar.timeFormats[length] } };
    calendar.dateTimeFormats[length] = {
      standard: { pattern: calendar.dateTimeFormats[length] },
      atTime: { pattern: calendar['dateTimeFormats-atTime'].standard[length] },
    };
  }
  return calendar;
}

function followAlias(from: readonly string[], alias: string): string[] {
  const path = [...from];
  for (const step of alias.split('/')) {
    if (step === '..') path.pop();
    else path.push(/'(.*)'/.exec(step)?.[1] ?? step);
  }
  return path;
}

const root = readOwnCalendars('und');

/** The calendar whose date patterns the root locale gives to `type`. */
export function findPatternAlias(type: string): string {
  return followAlias([type, 'dateFormats'], root[type].dateFormats._alias)[0];
}

/** The skeletons that the locale and its ancestors list for a calendar, short of the generic one's. */
export function listStatedSkeletons(locale: string, type: string): string[] {
  if (FROM_JSON.includes(type)) return [];
  const own = Object.keys(readStatedCalendars(locale)[type]?.dateTimeFormats?.availableFormats ?? {});
  const alias: string | undefined = root[type].dateTimeFormats._alias;
  return alias ? [...own, ...listStatedSkeletons(locale, followAlias([type, 'dateTimeFormats'], alias)[0])] : own;
}

/** Returns a reader of the locale's calendars, by CLDR's name for them. */
export function readCalendars(locale: string): (type: string) => Tree {
  const own = readStatedCalendars(locale);
  const resolved = new Map<string, Tree>(FROM_JSON.map((type) => [type, readJsonCalendar(locale, type)]));
  const descend = (tree: Tree, path: readonly string[]): Tree => path.reduce((node, key) => node?.[key], tree);

  // Only the root has aliases. One stands for its target as the locale resolves it.
  function expand(node: Tree, path: readonly string[]): Tree {
    if (node === undefined || isLeaf(node)) return node;
    if (node._alias) return resolve(followAlias(path, node._alias));
    return Object.fromEntries(entriesOf(node).map(([key, child]) => [key, expand(child, [...path, key])]));
  }

  function resolve(path: readonly string[]): Tree {
    if (FROM_JSON.includes(path[0])) return descend(resolved.get(path[0]), path.slice(1));
    const key = path.join('/');
    if (!resolved.has(key)) resolved.set(key, merge(expand(descend(root, path), path), descend(own, path)));
    return resolved.get(key);
  }

  return (type) => resolve([type]);
}
