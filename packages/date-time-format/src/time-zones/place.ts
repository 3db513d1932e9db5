/** A named zone's data. scripts/slicers/time-zones.ts describes the slices that it comes from. */
import { ownSection } from '../../../core/src/data/locale-data.ts';
import type { Sections } from '../../../core/src/data/slice.ts';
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
}

export function keyOfZone(primaryIdentifier: string): string {
  return primaryIdentifier.slice(primaryIdentifier.lastIndexOf('/') + 1);
}

export function findInSection(sections: Sections, section: string, key: string): string | undefined {
  return findInTable(ownSection(sections, section) ?? '', key);
}

export function readPlace(sections: Sections, key: string): Place {
  const [country, metazones, historyKey] = `${findInSection(sections, 'zones', key)!};`.split(';');
  const history = decodeHistory(findInSection(sections, 'histories', historyKey || key)!);
  return { key, country: country.slice(0, 2), standsForCountry: country.length > 2, metazones, history, sections };
}
