/**
 * Where the patterns of the styles come from. CLDR inherits each pattern alone, but ICU, and so every browser,
 * inherits them in two blocks: the date, time and joining patterns, and the "at" forms of the joining patterns.
 */
import { parentOf } from '../../lib/locales.ts';
import { findPatternAlias, listCalendarElements, readCalendars, type Tree } from './calendar-trees.ts';

type Block = 'standard' | 'atTime';

const OTHER_JOINS = /<dateTimeFormat type="(atTime|relative)">.*?<\/dateTimeFormat>/gs;
const STATED_PATTERN = /<pattern(?![^>]*(?:alt=|provisional|unconfirmed))[^>]*>[^↑]/;

const statedBlocks = new Map<string, Set<string>>();

function states(locale: string, type: string, block: Block): boolean {
  if (!statedBlocks.has(locale)) {
    const blocks = new Set<string>();
    for (const [calendar, xml] of listCalendarElements(locale)) {
      if (STATED_PATTERN.test(xml.replace(OTHER_JOINS, ''))) blocks.add(`${calendar} standard`);
      for (const [element, kind] of xml.matchAll(OTHER_JOINS)) {
        if (STATED_PATTERN.test(element)) blocks.add(`${calendar} ${kind}`);
      }
    }
    statedBlocks.set(locale, blocks);
  }
  return statedBlocks.get(locale)!.has(`${type} ${block}`);
}

const sources = new Map<string, Tree>();

/** The calendar as the nearest locale that states the block has it. */
function findSource(locale: string, type: string, block: Block): Tree | undefined {
  if (!states(locale, type, block)) return locale === 'und' ? undefined : findSource(parentOf(locale), type, block);
  const key = `${locale} ${type}`;
  if (!sources.has(key)) {
    const { dateFormats, timeFormats, dateTimeFormats } = readCalendars(locale)(type);
    sources.set(key, { dateFormats, timeFormats, dateTimeFormats });
  }
  return sources.get(key);
}

export function findStyleSource(locale: string, type: string): Tree {
  return findSource(locale, type, 'standard') ?? findStyleSource(locale, findPatternAlias(type));
}

/** A calendar without "at" forms of its own has the Gregorian ones, if there are any. */
export function findAtTimeSource(locale: string, type: string): Tree | undefined {
  return findSource(locale, type, 'atTime') ?? findSource(locale, 'gregorian', 'atTime');
}
