/** A named zone's data. cli/src/tzdata/zone-slices.ts describes the slices that it comes from. */
import { ownSection, releaseOf, type Sections } from '../../../core/src/data/slice.ts';
import { findInTable } from '../../../core/src/data/tables.ts';
import { decodeHistory, type History } from './history.ts';

export interface Place {
  /** The last part of the primary identifier, by which all tables know the zone. */
  readonly key: string;
  /** Its region code, or "". */
  readonly country: string;
  /** Whether it is the country's only zone, or its main one. */
  readonly standsForCountry: boolean;
  /** Its metazones over time, as they are stored. */
  readonly metazones: string;
  readonly history: History;
  /** The slice that it came from, which also holds the reference zones of its metazones. */
  readonly sections: Sections;
  readonly release: string;
}

/** A value of the section `zones`. */
export interface ZoneEntry extends Pick<Place, 'country' | 'standsForCountry' | 'metazones'> {
  readonly historyKey: string;
  /** Higher for a better-known zone. */
  readonly renown: number;
}

export function keyOfZone(primaryIdentifier: string): string {
  return primaryIdentifier.slice(primaryIdentifier.lastIndexOf('/') + 1);
}

export function findInSection(sections: Sections, section: string, key: string): string | undefined {
  return findInTable(ownSection(sections, section) ?? '', key);
}

export function parseZoneEntry(key: string, text: string): ZoneEntry {
  const [country, metazones, historyKey, renown] = `${text};;`.split(';');
  return {
    country: country.slice(0, 2),
    standsForCountry: country.length > 2,
    metazones,
    historyKey: historyKey || key,
    renown: parseInt(renown, 36) || 0,
  };
}

export function readPlace(sections: Sections, key: string): Place {
  const entry = parseZoneEntry(key, findInSection(sections, 'zones', key)!);
  const { country, standsForCountry, metazones } = entry;
  const history = decodeHistory(findInSection(sections, 'histories', entry.historyKey)!);
  return {
    key,
    country,
    standsForCountry,
    metazones,
    history,
    sections,
    release: releaseOf({ data: sections }),
  };
}
