/** The zones that ECMA-402 calls primary, from CLDR's list of the IANA names. */
import { keyOfZone } from '../../../packages/date-time-format/src/time-zones/place.ts';
import { entriesOf, readJson, readSupplemental } from '../../lib/sources.ts';

export interface Zone {
  /** The primary identifier. */
  id: string;
  /** What the tables know it by. */
  key: string;
  /** The name in CLDR's data, which never changes. */
  cldrId: string;
  /** Every name that CLDR has for it, those that IANA has dropped included. */
  names: string[];
  /** Its region code, or "". */
  country: string;
}

interface Bcp47Zone {
  _alias?: string;
  _iana?: string;
  _region?: string;
}

const BCP47_ZONES: Record<string, Bcp47Zone> = readJson('cldr-bcp47/bcp47/timezone.json').keyword.u.tz;

function namesOf(zone: Bcp47Zone): string[] {
  return zone._alias?.split(' ') ?? [];
}

export const UTC_NAMES = [...namesOf(BCP47_ZONES.utc), ...namesOf(BCP47_ZONES.gmt)];
export const UNKNOWN_NAMES = namesOf(BCP47_ZONES.unk);

function toZone(shortId: string, zone: Bcp47Zone): Zone {
  const names = namesOf(zone);
  const id = zone._iana ?? names[0];
  const country = id.startsWith('Etc/') ? '' : (zone._region ?? shortId.slice(0, 2).toUpperCase());
  return { id, key: keyOfZone(id), cldrId: names[0], names, country };
}

/** All but UTC, which needs no data. */
export const ZONES: readonly Zone[] = entriesOf<Bcp47Zone>(BCP47_ZONES)
  .filter(([shortId, zone]) => zone._alias && !['utc', 'gmt', 'unk'].includes(shortId))
  .map(([shortId, zone]) => toZone(shortId, zone));

if (new Set(ZONES.map((zone) => zone.key)).size < ZONES.length) {
  throw new Error('Two zones end in the same name, so keyOfZone no longer tells them apart.');
}

const zonesByName = new Map(ZONES.flatMap((zone) => zone.names.map((name) => [name, zone] as const)));
const mainZones: Record<string, string | undefined> = readSupplemental('primaryZones').primaryZones;

export function findZone(name: string): Zone | undefined {
  return zonesByName.get(name);
}

export function standsForCountry(zone: Zone): boolean {
  const isAlone = ZONES.every((other) => other === zone || other.country !== zone.country);
  return zone.country !== '' && (isAlone || mainZones[zone.country] === zone.cldrId);
}
