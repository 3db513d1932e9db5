/** From names as people type them to the ids of slices. */
import { existsSync, statSync } from 'node:fs';
import { canonicalizeUValue } from '../../core/src/locales/canonicalize.ts';
import { formatLanguageId, parseLanguageTag, type LanguageId } from '../../core/src/locales/language-tag.ts';
import { findKnownLocale, withoutAlias } from '../../core/src/locales/locale-index.ts';
import { tagFromLocaleName } from '../../core/src/locales/locale-names.ts';
import { identifierFromDeviceName } from '../../date-time-format/src/time-zones/device-names.ts';
import { getAvailableNamedTimeZoneIdentifier } from '../../date-time-format/src/time-zones/identifiers.ts';
import { addLikelySubtags } from '../../locale/src/likely-subtags.ts';
import type { OptInKind } from './features.ts';
import { unknownLocale } from './locale-suggestions.ts';
import { unknownName, UsageError } from './usage-error.ts';

export interface NamedLocale {
  readonly id: string;
  /** What its tag names with -u-ca and -u-co. */
  readonly calendar: string | undefined;
  readonly collation: string | undefined;
}

const LIST_FILE = /\.(txt|json|csv|list|lst)$/i;

/** CLDR leaves out a script that goes without saying: en-Latn-GB is en-GB. */
function findCldrLocale(id: LanguageId): string | undefined {
  const withoutScript = { ...id, script: '' };
  const spellings = addLikelySubtags(withoutScript)?.script === id.script ? [id, withoutScript] : [id];
  return spellings.map(formatLanguageId).find(findKnownLocale);
}

/** Android's resource qualifiers: "pt-rBR" and "b+sr+Latn", with or without the folder's "values-". */
function fromAndroidName(typed: string): string {
  const qualifier = typed.replace(/^values-/, '');
  return qualifier.startsWith('b+')
    ? qualifier.slice(2).replaceAll('+', '-')
    : qualifier.replace(/[-_]r([a-z]{2})$/i, '-$1');
}

/** A defined tag, or an alias of one, is its own id. */
export function resolveLocale(
  typed: string,
  dataFolder: string,
  ids: readonly string[],
  defined: readonly string[],
): NamedLocale {
  const tag = parseLanguageTag(tagFromLocaleName(fromAndroidName(typed)) ?? '');
  const locale = tag && (defined.find((each) => each === formatLanguageId(tag.id)) ?? findCldrLocale(tag.id));
  // "de.txt" would pass for German in some encoding.
  if (LIST_FILE.test(typed) || (!locale && existsSync(typed) && statSync(typed).isFile())) {
    throw new UsageError(`Unknown locale "${typed}". To take the names from a file, write --locales @${typed}`);
  }
  if (!locale) throw unknownLocale(typed, dataFolder, ids);
  const id = defined.includes(locale) ? locale : withoutAlias(locale);
  return { id, calendar: tag.keywords.ca, collation: tag.keywords.co };
}

/** Offsets need no data, and so have no id. */
function resolveTimeZone(typed: string, ids: readonly string[]): string[] {
  // `--tzdata` may bring names that the code does not list.
  const listed = ids.find((id) => id.toLowerCase() === typed.toLowerCase().replaceAll(' ', '_'));
  if (listed) return [listed];
  const identifier = identifierFromDeviceName(typed) ?? identifierFromDeviceName(typed.replaceAll(' ', '_'));
  if (identifier === undefined) throw unknownName('time zone', typed, ids);
  const zone = getAvailableNamedTimeZoneIdentifier(identifier);
  return zone ? [zone.identifier] : [];
}

/** For each kind: what to call one, and the canonical form of a name. */
const SPELLINGS = {
  calendars: ['calendar', (name: string) => canonicalizeUValue('ca', name === 'gregorian' ? 'gregory' : name)],
  collations: ['collation', (name: string) => canonicalizeUValue('co', name)],
  dictionaries: ['dictionary', (name: string) => tagFromLocaleName(name)?.split('-')[0] ?? name],
} as const;

/** These collations come with every locale. */
const BUILT_IN_COLLATIONS = ['standard', 'search'];

/** The ids of the slices of `kind` that a name asks for: one of `ids`, or none. */
export function resolveOptIn(kind: OptInKind, typed: string, ids: readonly string[]): string[] {
  if (kind === 'time-zones') return resolveTimeZone(typed, ids);
  const [what, canonicalize] = SPELLINGS[kind];
  const id = canonicalize(typed.toLowerCase().replaceAll('_', '-'));
  if (kind === 'collations' && BUILT_IN_COLLATIONS.includes(id)) return [];
  if (!ids.includes(id)) throw unknownName(what, typed, ids);
  return [id];
}
