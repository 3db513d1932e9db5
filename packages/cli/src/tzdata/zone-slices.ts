/**
 * The slices `time-zones/all` and `time-zones/<name>`, for the build and for `--tzdata`. The slice of a link has only
 * its release, and needs that of its primary zone. The others have these sections:
 *
 * | Section     | Keys                                  | Values                                                  |
 * | ----------- | ------------------------------------- | ------------------------------------------------------- |
 * | zones       | A zone's key                          | "country;metazones;history;renown"                      |
 * | histories   | A zone's key                          | See encode-history.ts                                   |
 * | references  | A metazone's id, then maybe a region  | The key of its reference zone                           |
 * | identifiers | A name that the code does not list    | Its primary identifier, or "" if it is one              |
 * | release     | No table                              | Such as "2026f"                                         |
 * | changes     | No table                              | "zone,time,offset" in minutes, with spaces between      |
 *
 * A key is the end of a primary identifier, or the whole of a name that is none in CLDR but has rules of its own.
 * The country ends in "!" where the zone stands for it. The history is the key of another zone, where the two share
 * one. The renown is in base 36; see scripts/slicers/time-zones/renown.ts. These last two fields may be empty or absent.
 */
import { FORMAT_VERSION, sliceName, type Sections, type Slice } from '../../../core/src/data/slice.ts';
import { decodeMetazones, METAZONE_TIME_UNIT } from '../../../date-time-format/src/time-zones/metazones.ts';
import { keyOfZone, type ZoneEntry } from '../../../date-time-format/src/time-zones/place.ts';

export interface ZoneRecord extends Omit<ZoneEntry, 'historyKey'> {
  readonly history: string;
}

type Table = ReadonlyMap<string, string>;

export interface ZoneDatabase {
  readonly release: string;
  readonly changes: string;
  /** By key. */
  readonly zones: ReadonlyMap<string, ZoneRecord>;
  readonly references: Table;
  /** The primary identifier of every name. */
  readonly primaries: Table;
  /** The names that the code does not list. */
  readonly newNames: readonly string[];
}

const KIND = 'time-zones';

/** The encoder for `decodeMetazones`. `times` are those at which `metazoneAt` may change. */
export function encodeMetazones(times: readonly number[], metazoneAt: (time: number) => string): string {
  const fields = [metazoneAt(0)];
  for (const time of times.filter((each) => each > 0 && each < Infinity).sort((a, b) => a - b)) {
    const metazone = metazoneAt(time);
    if (metazone !== fields.at(-1)) fields.push(Math.floor(time / METAZONE_TIME_UNIT).toString(36), metazone);
  }
  return fields.join(',');
}

function printTable(entries: readonly (readonly [string, string])[]): string {
  return entries.length === 0 ? '' : `|${entries.map(([key, value]) => `${key}=${value}|`).join('')}`;
}

function printSorted(table: Table): string {
  return printTable([...table].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The reference zones that a zone is compared with. A metazone that has no other than that zone needs none. */
function referencesOf({ zones, references }: ZoneDatabase, key: string): [string, string][] {
  return decodeMetazones(zones.get(key)!.metazones).ids.flatMap((metazone) => {
    const ofMetazone = metazone ? [...references].filter(([id]) => id.replace(/[A-Z]{2}$/, '') === metazone) : [];
    return ofMetazone.every(([, reference]) => reference === key) ? [] : ofMetazone;
  });
}

function encodeZones(database: ZoneDatabase, wanted: readonly string[], names: readonly string[]): Sections {
  const { release, changes, primaries } = database;
  const references = new Map(wanted.flatMap((key) => referencesOf(database, key)));
  const keysByHistory = new Map<string, string>();
  const zones = new Map<string, string>();
  for (const key of new Set([...wanted, ...references.values()])) {
    const { country, standsForCountry, metazones, history, renown } = database.zones.get(key)!;
    const sharedWith = keysByHistory.get(history) ?? '';
    if (!sharedWith) keysByHistory.set(history, key);
    const optional = `;${sharedWith};${renown > 0 && wanted.includes(key) ? renown.toString(36) : ''}`;
    zones.set(key, `${country}${standsForCountry ? '!' : ''};${metazones}${optional.replace(/;+$/, '')}`);
  }
  const newNames = database.newNames.filter((name) => names.includes(name));
  const identifiers = printTable(
    newNames.map((name) => [name, name === primaries.get(name) ? '' : primaries.get(name)!]),
  );
  return {
    // Not sorted by key: the zones of a country are neighbours here, and so compress together.
    histories: printTable([...keysByHistory].map(([history, key]) => [key, history])),
    references: printSorted(references),
    zones: printSorted(zones),
    ...(identifiers && { identifiers }),
    release,
    changes,
  };
}

function createSlice(id: string, data: Sections, needs: string[] = []): Slice {
  return { format: FORMAT_VERSION, kind: KIND, id, parent: '', needs, data };
}

/** The key of the rules that a name has for itself, if it has any. */
export function findOwnKey(zones: ZoneDatabase['zones'], name: string, primary: string): string | undefined {
  if (name === primary) return [name, keyOfZone(name)].find((key) => zones.has(key));
  return zones.has(name) && name !== keyOfZone(primary) ? name : undefined;
}

function sliceZone(database: ZoneDatabase, name: string, primary: string): Slice {
  const key = findOwnKey(database.zones, name, primary);
  const needs = name === primary ? [] : [sliceName(KIND, primary)];
  const isListed = !database.newNames.includes(name);
  const data = !key && isListed ? { release: database.release } : encodeZones(database, key ? [key] : [], [name]);
  return createSlice(name, data, needs);
}

export function sliceZones(database: ZoneDatabase): Slice[] {
  return [
    createSlice('all', encodeZones(database, [...database.zones.keys()], database.newNames)),
    ...[...database.primaries].map(([name, primary]) => sliceZone(database, name, primary)),
  ];
}
