/**
 * The six styles of `timeZoneName`: https://unicode.org/reports/tr35/tr35-dates.html#Using_Time_Zone_Names.
 * scripts/slicers/time-zones/names.ts describes the data.
 */
import { lookUp, type LocaleData } from '../../../core/src/data/locale-data.ts';
import { findLastAtMost } from '../../../core/src/es5/binary-search.ts';
import { map } from '../../../core/src/es5/lists.ts';
import { replaceAll } from '../../../core/src/es5/replace-all.ts';
import type { Digits } from '../../../core/src/locales/numbering-systems.ts';
import { createGmtFormat } from './gmt-format.ts';
import { clockOfPeriod, findPeriod, startOfPeriod, type Clock, type History } from './history.ts';
import { decodeMetazones, findReferenceZone } from './metazones.ts';
import { MS_PER_DAY } from './offsets.ts';
import { readPlace, type Place } from './place.ts';
import type { TimeZone } from './zone.ts';

export type ZoneNameStyle = 'short' | 'long' | 'shortOffset' | 'longOffset' | 'shortGeneric' | 'longGeneric';

/** Gives "" where it has no name for the moment, which lies in `period` of the zone's history. */
type Namer = (period: number, epochMs: number) => string;

/** The names of one length. Any may be "". */
interface Names {
  readonly standard: string;
  readonly daylight: string;
  readonly generic: string;
}

/** A zone that is this far from daylight time counts as having none. */
const DAYLIGHT_HORIZON = 184 * MS_PER_DAY;

function readNames(data: LocaleData, key: string, isLong: boolean): Names {
  const listed = lookUp(data, isLong ? 'zoneNames' : 'zoneAbbreviations', key) ?? '';
  const [standard, daylight, generic] = `${listed};;`.split(';');
  return { standard, daylight, generic };
}

function cityOf(data: LocaleData, place: Place): string {
  return lookUp(data, 'zoneCities', place.key) ?? replaceAll(place.key, '_', ' ');
}

function locationOf(data: LocaleData, place: Place, isCountry: boolean): string {
  return isCountry ? (lookUp(data, 'zoneCountries', place.country) ?? place.country) : cityOf(data, place);
}

/** "Japan Time" or "Los Angeles Time". */
function formatGenericLocation(data: LocaleData, place: Place): string {
  if (place.country === '') return '';
  const pattern = lookUp(data, 'zoneFormats', 'location')!;
  return replaceAll(pattern, '{0}', locationOf(data, place, place.standsForCountry));
}

/** "Pacific Time (Canada)". */
function formatPartialLocation(data: LocaleData, place: Place, metazone: string, name: string): string {
  const location = locationOf(data, place, findReferenceZone(place, metazone, place.country) === place.key);
  return replaceAll(replaceAll(lookUp(data, 'zoneFormats', 'partial')!, '{0}', location), '{1}', name);
}

function isFarFromDaylightTime(history: History, period: number, epochMs: number): boolean {
  if (clockOfPeriod(history, period).isDaylight) return false;
  const endedLately =
    epochMs - startOfPeriod(history, period) < DAYLIGHT_HORIZON && clockOfPeriod(history, period - 1).isDaylight;
  const startsSoon =
    startOfPeriod(history, period + 1) - epochMs < DAYLIGHT_HORIZON && clockOfPeriod(history, period + 1).isDaylight;
  return !endedLately && !startsSoon;
}

/** Whether `reference` keeps the same time as `clock` when its own clocks show what `clock` shows at `epochMs`. */
function keepsSameTime(reference: History, clock: Clock, epochMs: number): boolean {
  const wallTime = epochMs + clock.offset;
  // A wall time that is skipped or repeated belongs to the period after the transition.
  let period = findPeriod(reference, wallTime + MS_PER_DAY);
  while (wallTime < startOfPeriod(reference, period) + clockOfPeriod(reference, period).offset) period--;
  const { offset, isDaylight } = clockOfPeriod(reference, period);
  return offset === clock.offset && isDaylight === clock.isDaylight;
}

/** "Pacific Standard Time" or "PDT". */
function createSpecificNamer(data: LocaleData, place: Place, metazone: string, isLong: boolean): Namer {
  const own = readNames(data, place.key, isLong);
  const shared = readNames(data, metazone, isLong);
  const standard = own.standard || shared.standard;
  const daylight = own.daylight || shared.daylight;
  if (standard === daylight) return () => standard;
  return (period) => (clockOfPeriod(place.history, period).isDaylight ? daylight : standard);
}

/** "Pacific Time" or "PT", or else a name by location. */
function createGenericNamer(data: LocaleData, place: Place, metazone: string, isLong: boolean): Namer {
  const own = readNames(data, place.key, isLong);
  if (own.generic) return () => own.generic;
  const location = formatGenericLocation(data, place);
  if (metazone === '') return () => location;

  const shared = readNames(data, metazone, isLong);
  const { generic } = shared;
  const standard = own.standard || shared.standard;
  const hasStandard = standard !== '' && standard.toLowerCase() !== generic.toLowerCase();
  const referenceKey = findReferenceZone(place, metazone, lookUp(data, 'zoneFormats', 'region')!);
  const reference = generic && referenceKey !== place.key ? readPlace(place.sections, referenceKey).history : undefined;
  const partial = reference ? formatPartialLocation(data, place, metazone, generic) : '';
  const { history } = place;

  return (period, epochMs) => {
    if (hasStandard && isFarFromDaylightTime(history, period, epochMs)) return standard;
    if (reference && !keepsSameTime(reference, clockOfPeriod(history, period), epochMs)) return partial;
    return generic || location;
  };
}

/** `offset` is the one in force at the moment. */
export type ZoneNamer = (epochMs: number, offset: number) => string;

export function createZoneNamer(data: LocaleData, zone: TimeZone, style: ZoneNameStyle, digits: Digits): ZoneNamer {
  const isLong = style === 'long' || style === 'longOffset' || style === 'longGeneric';
  const formatGmt = createGmtFormat(data, isLong, digits);
  const place = style === 'shortOffset' || style === 'longOffset' ? undefined : zone.place;
  if (!place) return (_epochMs, offset) => formatGmt(offset);

  const createNamer = style === 'short' || style === 'long' ? createSpecificNamer : createGenericNamer;
  const { starts, ids } = decodeMetazones(place.metazones);
  const namers = map(ids, (): Namer | undefined => undefined);
  return (epochMs, offset) => {
    const period = findPeriod(place.history, epochMs);
    // The device, the host or a ZonedDateTime may have other rules than the data, whose names would then be wrong.
    if (offset !== clockOfPeriod(place.history, period).offset) return formatGmt(offset);
    const span = findLastAtMost(starts, epochMs);
    const namer = (namers[span] ??= createNamer(data, place, ids[span], isLong));
    return namer(period, epochMs) || formatGmt(offset);
  };
}
