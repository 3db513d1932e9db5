/**
 * The slices `time-zones/all` and `time-zones/<name>`, and the lists of names that the code holds. The slice of
 * a link is empty and needs that of its primary zone. The others have these tables:
 *
 * | Section    | Keys                                  | Values                                                  |
 * | ---------- | ------------------------------------- | ------------------------------------------------------- |
 * | zones      | A zone's key                          | "country;metazones;history;renown"                      |
 * | histories  | A zone's key                          | See time-zones/encode-history.ts                        |
 * | references | A metazone's id, then maybe a region  | The key of its reference zone                           |
 *
 * The country ends in "!" where the zone stands for it. The history is the key of another zone, where the two share
 * one. The renown is in base 36; see time-zones/renown.ts. These last two fields may be empty or absent.
 */
import { sliceName, type Sections, type Slice } from '../../packages/core/src/data/slice.ts';
import { createSlice, type SlicerOutput } from '../lib/slicer.ts';
import { readSupplemental } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { LAST_KNOWN_YEAR, listLatestChanged } from './time-zones/changes.ts';
import { encodeHistory } from './time-zones/encode-history.ts';
import { findZone, standsForCountry, UNKNOWN_NAMES, UTC_NAMES, ZONES, type Zone } from './time-zones/identifiers.ts';
import { encodeMetazones, listMetazoneUses, REFERENCES, type Reference } from './time-zones/metazones.ts';
import { haveSameOffsets, IANA_NAMES, listPeriods } from './time-zones/periods.ts';
import { renownOf } from './time-zones/renown.ts';

const KIND = 'time-zones';

/** Names such as EST5EDT, which CLDR has as links while the tz database gives them a past of their own. */
const DETACHED_LINKS = ZONES.flatMap((zone) =>
  zone.names
    .filter((name) => IANA_NAMES.includes(name) && !haveSameOffsets(name, zone.id))
    .map((name): Zone => ({ ...zone, id: name, key: name, names: [name], country: '' })),
);
const ALL_ZONES = [...ZONES, ...DETACHED_LINKS];

const histories = new Map(ALL_ZONES.map((zone) => [zone, encodeHistory(listPeriods(zone))]));

function primaryOf(name: string): string {
  const id = UTC_NAMES.includes(name) ? 'UTC' : findZone(name)?.id;
  if (!id) throw new Error(`CLDR does not know the time zone ${name}. Update cldr-bcp47.`);
  return id;
}

/** The reference zones that `zone` is compared with. A metazone that has no other than `zone` needs none. */
function referencesOf(zone: Zone): Reference[] {
  return listMetazoneUses(zone).flatMap(({ metazone }) => {
    const references = REFERENCES.filter((reference) => reference.metazone === metazone);
    return references.every((reference) => reference.zone === zone) ? [] : references;
  });
}

function encodeZones(wanted: readonly Zone[]): Sections {
  const references = wanted.flatMap(referencesOf);
  const keysByHistory = new Map<string, string>();
  const zones: Table = {};
  for (const zone of new Set([...wanted, ...references.map((reference) => reference.zone)])) {
    const sharedWith = keysByHistory.get(histories.get(zone)!);
    if (!sharedWith) keysByHistory.set(histories.get(zone)!, zone.key);
    const renown = wanted.includes(zone) ? renownOf(zone) : 0;
    const required = [zone.country + (standsForCountry(zone) ? '!' : ''), encodeMetazones(listMetazoneUses(zone))];
    const optional = `;${sharedWith ?? ''};${renown === 0 ? '' : renown.toString(36)}`;
    zones[zone.key] = required.join(';') + optional.replace(/;+$/, '');
  }
  return {
    // Not sorted by key: the zones of a country are neighbours here, and so compress together.
    histories: `|${[...keysByHistory].map(([history, key]) => `${key}=${history}|`).join('')}`,
    references: encodeTable(
      Object.fromEntries(references.map(({ metazone, region, zone }) => [metazone + region, zone.key])),
    ),
    zones: encodeTable(zones),
  };
}

function sliceZone(name: string): Slice {
  const zone = ALL_ZONES.find(({ id }) => id === name);
  if (zone) return createSlice(KIND, name, encodeZones([zone]));
  return createSlice(KIND, name, {}, name === 'UTC' ? [] : [sliceName(KIND, primaryOf(name))]);
}

/** Every name, with its primary identifier if that is another. */
function listIdentifiers(): Table {
  return Object.fromEntries(IANA_NAMES.map((name) => [name, primaryOf(name) === name ? '' : primaryOf(name)]));
}

/** Windows's names, those that IANA has dropped, and with "" those that stand for an unknown zone. */
function listOtherNames(): Table {
  const table: Table = Object.fromEntries(UNKNOWN_NAMES.map((name) => [name, '']));
  for (const name of ZONES.flatMap((zone) => zone.names)) table[name] = primaryOf(name);
  for (const { mapZone } of readSupplemental('windowsZones').windowsZones.mapTimezones) {
    if (mapZone._territory === '001') table[mapZone._other] = primaryOf(mapZone._type);
  }
  for (const name of IANA_NAMES) delete table[name];
  return table;
}

export function slice(): SlicerOutput {
  return {
    slices: [createSlice(KIND, 'all', encodeZones(ALL_ZONES)), ...IANA_NAMES.map(sliceZone)],
    embedded: {
      'time-zone-identifiers': { identifiers: encodeTable(listIdentifiers()) },
      'time-zone-changes': { latestChanged: listLatestChanged(histories).join(' '), lastKnownYear: LAST_KNOWN_YEAR },
      'time-zone-device-names': { otherNames: encodeTable(listOtherNames()) },
    },
  };
}
