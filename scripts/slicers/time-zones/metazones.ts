/** Which metazone each zone is in, and when. */
import { encodeMetazones } from '../../../packages/cli/src/tzdata/zone-slices.ts';
import { entriesOf, readSupplemental, type Json } from '../../lib/sources.ts';
import { findZone, type Zone } from './identifiers.ts';

/** CLDR's element `usesMetazone`. Times are in UTC. */
interface SourceUse {
  _mzone?: string;
  _from?: string;
  _to?: string;
  _stdOffset?: string;
  _dstOffset?: string;
}

export interface MetazoneUse {
  /** The short id, or "". */
  metazone: string;
  from: number;
  to: number;
  /** Where it is given, this offset and no other is daylight time, whatever the tz database says. */
  daylightOffset: number | undefined;
}

const MOROCCO: SourceUse[] = [
  { _from: '2018-10-28 02:00', _to: '2026-09-20 01:00', _dstOffset: '+01' },
  { _mzone: 'Europe_Western', _from: '2026-09-20 01:00' },
];

/** Changes in tz 2026 that CLDR 48.2 does not know. The names are those that ICU gives after its tz updates. */
const LATER_USES: Record<string, SourceUse[] | undefined> = {
  'Africa/Casablanca': MOROCCO,
  'Africa/El_Aaiun': MOROCCO,
  'America/Edmonton': [{ _mzone: 'America_Mountain', _from: '2026-03-08 09:00', _dstOffset: '-06' }],
  'America/Inuvik': [{ _mzone: 'America_Mountain', _from: '2026-03-08 09:00', _dstOffset: '-06' }],
  'America/Winnipeg': [{ _mzone: 'America_Central', _from: '2026-03-08 08:00', _dstOffset: '-05' }],
};

const source = readSupplemental('metaZones').metaZones;

const shortIds = new Map<string, string>(entriesOf(source.metazoneIds).map(([id, { _longId }]) => [_longId, id]));

/** CLDR's short id, where there is one. No id has a capital, so none is also the key of a zone. */
export function toShortId(longId: string): string {
  return shortIds.get(longId) ?? longId.toLowerCase();
}

/** The entry of a zone in one of CLDR's trees, such as `tree.America.Indiana.Knox`. */
export function findInTree(tree: Json, cldrId: string): Json {
  return cldrId.split('/').reduce((branch, name) => branch?.[name], tree);
}

function toUse({ _mzone, _from, _to, _dstOffset }: SourceUse): MetazoneUse {
  const parseTime = (time: string): number => Date.parse(`${time.replace(' ', 'T')}Z`);
  return {
    metazone: _mzone ? toShortId(_mzone) : '',
    from: _from ? parseTime(_from) : 0,
    to: _to ? parseTime(_to) : Infinity,
    daylightOffset: _dstOffset ? Number(_dstOffset) * 3600000 : undefined,
  };
}

/** In order of time. Where two overlap, the later one holds. */
export function listMetazoneUses(zone: Zone): MetazoneUse[] {
  const listed: { usesMetazone: SourceUse }[] = findInTree(source.metazoneInfo.timezone, zone.cldrId) ?? [];
  return [...listed.map((entry) => entry.usesMetazone), ...(LATER_USES[zone.id] ?? [])].map(toUse);
}

export function findUse(uses: readonly MetazoneUse[], time: number): MetazoneUse | undefined {
  return uses.findLast((use) => use.from <= time && time < use.to);
}

export function encodeUses(uses: readonly MetazoneUse[]): string {
  const times = uses.flatMap((use) => [use.from, use.to]);
  return encodeMetazones(times, (time) => findUse(uses, time)?.metazone ?? '');
}

export interface Reference {
  metazone: string;
  /** "" for the rest of the world. */
  region: string;
  zone: Zone;
}

/** The zone that each metazone stands for, by region. */
export const REFERENCES: readonly Reference[] = source.metazones.map(({ mapZone }: Json) => ({
  metazone: toShortId(mapZone._other),
  region: mapZone._territory === '001' ? '' : mapZone._territory,
  zone: findZone(mapZone._type)!,
}));
