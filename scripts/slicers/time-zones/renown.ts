/** How well known each zone is. Of the zones that agree with a device, the best known one gives it its name. */
import { readSupplemental, type Json } from '../../lib/sources.ts';
import { findZone, standsForCountry, ZONES, type Zone } from './identifiers.ts';
import { REFERENCES } from './metazones.ts';

const territories: Json = readSupplemental('territoryInfo').territoryInfo;

/** The zones that stand for a metazone in the world at large, and those that stand for a zone of Windows. */
const WORLD_LISTS: readonly ReadonlySet<Zone | undefined>[] = [
  new Set(REFERENCES.filter(({ region }) => region === '').map(({ zone }) => zone)),
  new Set(
    readSupplemental('windowsZones')
      .windowsZones.mapTimezones.filter(({ mapZone }: Json) => mapZone._territory === '001')
      .map(({ mapZone }: Json) => findZone(mapZone._type)),
  ),
];

function countListings(zone: Zone): number {
  return WORLD_LISTS.filter((list) => list.has(zone)).length;
}

const PROMINENT = ZONES.filter((zone) => zone.country !== '' && (countListings(zone) > 0 || standsForCountry(zone)));

/**
 * CLDR has no population by zone, so a country's prominent zones share its population evenly, and each listing
 * doubles a share. The result is on a logarithmic scale, and 0 for the other zones.
 */
export function renownOf(zone: Zone): number {
  if (!PROMINENT.includes(zone)) return 0;
  const population = Number(territories[zone.country]?._population ?? 0);
  const share = population / PROMINENT.filter(({ country }) => country === zone.country).length;
  return Math.round(4 * (Math.log2(1 + share / 1e6) + countListings(zone)));
}
