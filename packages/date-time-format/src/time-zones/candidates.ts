/** The loaded zones among which the device's is looked for. */
import { ownSection, type Sections } from '../../../core/src/data/slice.ts';
import { decodeTable } from '../../../core/src/data/tables.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { decodeHistory, listOffsets, type History } from './history.ts';
import { findPrimaryIdentifier } from './identifiers.ts';
import { findInSection, keyOfZone, parseZoneEntry, type ZoneEntry } from './place.ts';
import { listZoneSlices, obtainZoneSlice } from './zone-slices.ts';

export interface Candidate {
  readonly id: string;
  readonly entry: ZoneEntry;
  readonly history: History;
}

/** Judges a zone by all the offsets that it has ever had, which cost little to decode. */
export type OffsetFilter = (offsets: readonly number[]) => boolean;

export function hasAllZones(): boolean {
  return obtainZoneSlice('all') !== undefined;
}

type Visitor = (key: string, entry: ZoneEntry, encodedHistory: string) => void;

/** Of a synchronous data source, this asks for the slice `all` and for no other. */
function forEachLoaded(visit: Visitor): void {
  const all = obtainZoneSlice('all');
  if (all) return forEachIn(all.data, visit);
  for (const { id, data } of listZoneSlices()) {
    const key = keyOfZone(id);
    const text = findInSection(data, 'zones', key);
    if (text === undefined) continue;
    const entry = parseZoneEntry(key, text);
    visit(key, entry, findInSection(data, 'histories', entry.historyKey)!);
  }
}

function forEachIn(sections: Sections, visit: Visitor): void {
  const zones = decodeTable(ownSection(sections, 'zones') ?? '');
  const histories = decodeTable(ownSection(sections, 'histories') ?? '');
  for (const key of Object.keys(zones)) {
    const entry = parseZoneEntry(key, zones[key]!);
    visit(key, entry, histories[entry.historyKey]!);
  }
}

/** The primary zones that are loaded and pass `filter`. */
export function listCandidates(filter: OffsetFilter): Candidate[] {
  const candidates: Candidate[] = [];
  const histories = createDictionary<History | false>();
  forEachLoaded((key, entry, encoded) => {
    const history = (histories[entry.historyKey] ??= filter(listOffsets(encoded)) && decodeHistory(encoded));
    const id = history && findPrimaryIdentifier(key);
    if (id) append(candidates, { id, entry, history });
  });
  return candidates;
}
