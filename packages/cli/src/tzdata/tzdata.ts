/** `--tzdata`: zone slices with the rules of a zoneinfo folder, and with what the package knows from CLDR. */
import { join } from 'node:path';
import { identifiers } from '../../../../data/embedded/time-zone-identifiers.ts';
import { releaseOf, type Slice } from '../../../core/src/data/slice.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { decodeHistory } from '../../../date-time-format/src/time-zones/history.ts';
import { getAvailableNamedTimeZoneIdentifier } from '../../../date-time-format/src/time-zones/identifiers.ts';
import { keyOfZone, parseZoneEntry } from '../../../date-time-format/src/time-zones/place.ts';
import { createSliceReader } from '../slices.ts';
import { encodeChanges, startOfReleaseYear, type RecentChange } from './changes.ts';
import { readZoneinfo, refusal, type Zoneinfo } from './folder.ts';
import { compareRules, createUnnamedZone, withNewRules } from './new-rules.ts';
import { findOwnKey, sliceZones, type ZoneDatabase, type ZoneRecord } from './zone-slices.ts';

export interface Tzdata {
  /** `all`, and one for each name. */
  readonly slices: readonly Slice[];
  /** Lines to print. */
  readonly notes: readonly string[];
}

function toMap(table = ''): Map<string, string> {
  return new Map(Object.entries(decodeTable(table)) as [string, string][]);
}

function readPackagedZones(dataFolder: string): ZoneDatabase {
  const [all] = createSliceReader(dataFolder).withNeeds(['time-zones/all']);
  const histories = toMap(all.data.histories);
  const entries = [...toMap(all.data.zones)].map(([key, text]) => [key, parseZoneEntry(key, text)] as const);
  // The order of the histories is the one that compresses well.
  const order = [...histories.keys()];
  entries.sort(([, a], [, b]) => order.indexOf(a.historyKey) - order.indexOf(b.historyKey));
  return {
    release: releaseOf(all),
    changes: '',
    zones: new Map(entries.map(([key, entry]) => [key, { ...entry, history: histories.get(entry.historyKey)! }])),
    references: toMap(all.data.references),
    primaries: new Map([...toMap(identifiers)].map(([name, primary]) => [name, primary || name])),
    newNames: [],
  };
}

/** The name that the folder has a primary zone under. An older release may have it only by a former name. */
function findFile({ periods }: Zoneinfo, { primaries }: ZoneDatabase, primary: string): string | undefined {
  if (periods.has(primary)) return primary;
  return [...primaries].find(([name, target]) => target === primary && name.includes('/') && periods.has(name))?.[0];
}

/** Every zone of the folder by its key, and those of the package that the folder lacks. */
function mergeZones(folder: Zoneinfo, packaged: ZoneDatabase, primaries: ZoneDatabase['primaries']) {
  const zones = new Map(packaged.zones);
  const lacking: string[] = [];
  const recordOf = (primary: string): ZoneRecord => zones.get(findOwnKey(zones, primary, primary)!)!;
  const named = [...primaries].filter(([, primary]) => primary !== 'UTC');
  for (const [name] of named.filter(([each, primary]) => each === primary)) {
    const periods = folder.periods.get(findFile(folder, packaged, name) ?? name);
    if (!periods) lacking.push(name);
    else if (!packaged.primaries.has(name)) zones.set(name, createUnnamedZone(periods));
    else zones.set(findOwnKey(zones, name, name)!, withNewRules(recordOf(name), periods));
  }
  // What CLDR has as a link may have rules of its own in the folder, as CET has in Debian.
  for (const [name, primary] of named.filter(([each, target]) => each !== target)) {
    const periods = folder.periods.get(name);
    // The link Jamaica is spelt like the key of its zone.
    if (name === keyOfZone(primary) || (!periods && lacking.includes(primary))) continue;
    const zone = recordOf(primary);
    const own = periods && periods !== folder.periods.get(primary) ? withNewRules(zone, periods) : zone;
    if (own.history === zone.history) zones.delete(name);
    else zones.set(name, { ...own, country: '', standsForCountry: false, renown: 0 });
  }
  return { zones, lacking };
}

/** Where a folder that is no older than the package first departs from it, in this or a later year. */
function findDeparture(folder: Zoneinfo, packaged: ZoneDatabase, id: string): RecentChange[] {
  const periods = folder.periods.get(id);
  if (!periods || folder.release < packaged.release) return [];
  const since = startOfReleaseYear(packaged.release);
  if (!packaged.primaries.has(id)) {
    return [{ id, time: since, offset: periods.findLast(({ start }) => start <= since)!.offset }];
  }
  const history = decodeHistory(packaged.zones.get(findOwnKey(packaged.zones, id, id)!)!.history);
  const stretch = compareRules(periods, history).find(
    ({ offset, former }, index, all) => offset !== former.offset && (all[index + 1]?.start ?? Infinity) > since,
  );
  return stretch ? [{ id, time: Math.max(stretch.start, since), offset: stretch.offset }] : [];
}

function listNotes(folder: Zoneinfo, packaged: ZoneDatabase, lacking: readonly string[]): string[] {
  const notes = [`Zone rules: tz ${folder.release}`];
  if (folder.release <= packaged.release) {
    notes.push(`An app that also imports this package's zones keeps those: their tz ${packaged.release} is no older`);
  }
  if (lacking.length > 0) {
    const names = lacking.slice(0, 3).join(', ') + (lacking.length > 3 ? ` and ${lacking.length - 3} more` : '');
    notes.push(`The folder lacks ${names}. The rules of tz ${packaged.release} are taken for what it lacks`);
  }
  return notes;
}

export function readTzdata(path: string, dataFolder: string): Tzdata {
  const packaged = readPackagedZones(dataFolder);
  const folder = readZoneinfo(path, (name) => packaged.primaries.has(name));
  const newNames = [...folder.periods.keys()].filter((name) => !getAvailableNamedTimeZoneIdentifier(name));
  const primaries = new Map(packaged.primaries);
  for (const name of newNames) {
    if (packaged.zones.has(name))
      throw refusal(join(path, name), 'a zone of CLDR ends in this name. Put it in an area');
    const zone = folder.links.get(name) ?? name;
    primaries.set(name, getAvailableNamedTimeZoneIdentifier(zone)?.primaryIdentifier ?? zone);
  }
  const { zones, lacking } = mergeZones(folder, packaged, primaries);
  const ids = [...new Set(primaries.values())].filter((id) => id !== 'UTC' && !lacking.includes(id));
  const histories = new Map(ids.map((id) => [id, zones.get(findOwnKey(zones, id, id)!)!.history]));
  const departures = ids.flatMap((id) => findDeparture(folder, packaged, id));
  const { release } = folder;
  const changes = encodeChanges(release, histories, departures);
  return {
    slices: sliceZones({ release, changes, zones, references: packaged.references, primaries, newNames }),
    notes: listNotes(folder, packaged, lacking),
  };
}
