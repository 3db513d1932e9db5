/** The zones' slices, which packages/cli/src/tzdata/zone-slices.ts describes, and the lists that the code holds. */
import { encodeChanges } from '../../packages/cli/src/tzdata/changes.ts';
import { encodeHistory } from '../../packages/cli/src/tzdata/encode-history.ts';
import { sliceZones, type ZoneRecord } from '../../packages/cli/src/tzdata/zone-slices.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { readSupplemental } from '../lib/sources.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { findZone, standsForCountry, UNKNOWN_NAMES, UTC_NAMES, ZONES, type Zone } from './time-zones/identifiers.ts';
import { encodeUses, listMetazoneUses, REFERENCES } from './time-zones/metazones.ts';
import { haveSameOffsets, IANA_NAMES, listPeriods, RELEASE } from './time-zones/periods.ts';
import { renownOf } from './time-zones/renown.ts';

/** Names such as EST5EDT, which CLDR has as links while the tz database makes them zones, and so primary. */
const DETACHED_LINKS = ZONES.flatMap((zone) =>
  zone.names
    .filter((name) => IANA_NAMES.includes(name) && !haveSameOffsets(name, zone.id))
    .map((name): Zone => ({ ...zone, id: name, key: name, names: [name], country: '' })),
);

function primaryOf(name: string): string {
  if (DETACHED_LINKS.some((zone) => zone.id === name)) return name;
  const id = UTC_NAMES.includes(name) ? 'UTC' : findZone(name)?.id;
  if (!id) throw new Error(`CLDR does not know the time zone ${name}. Update cldr-bcp47.`);
  return id;
}

function toRecord(zone: Zone): ZoneRecord {
  return {
    country: zone.country,
    standsForCountry: standsForCountry(zone),
    metazones: encodeUses(listMetazoneUses(zone)),
    renown: renownOf(zone),
    history: encodeHistory(listPeriods(zone)),
  };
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
  const zones = new Map([...ZONES, ...DETACHED_LINKS].map((zone) => [zone.key, toRecord(zone)]));
  const changes = encodeChanges(RELEASE, new Map(ZONES.map(({ id, key }) => [id, zones.get(key)!.history])));
  const references = new Map(REFERENCES.map(({ metazone, region, zone }) => [metazone + region, zone.key]));
  const primaries = new Map(IANA_NAMES.map((name) => [name, primaryOf(name)]));
  return {
    slices: sliceZones({ release: RELEASE, changes, zones, references, primaries, newNames: [] }),
    embedded: {
      'time-zone-identifiers': { identifiers: encodeTable(listIdentifiers()) },
      'time-zone-changes': { changes },
      'time-zone-device-names': { otherNames: encodeTable(listOtherNames()) },
    },
  };
}
