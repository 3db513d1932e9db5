/** The zone of a device that tells no name. Its offsets are `Date`'s, and its name is looked for when it is needed. */
import { getLocaleData, lookUp } from '../../../core/src/data/locale-data.ts';
import { reportMissingData } from '../../../core/src/data/missing-data.ts';
import { append } from '../../../core/src/es5/lists.ts';
import { defaultLocale, listWantedDefaults } from '../../../core/src/locales/default-locale.ts';
import { parseLanguageTag } from '../../../core/src/locales/language-tag.ts';
import { findDataLocale } from '../../../core/src/locales/matchers.ts';
import { dateTimeFormatService } from '../service.ts';
import { hasAllZones } from './candidates.ts';
import { offsetByDate, readRealTime } from './date-offsets.ts';
import {
  agrees,
  agreesInPart,
  changesClocks,
  currentYear,
  findAgreeingZone,
  findResemblingZone,
  sampleWeeks,
} from './guess.ts';
import { formatOffsetTimeZoneIdentifier } from './offsets.ts';
import type { Place } from './place.ts';
import { findTimeZone, type TimeZone } from './zone.ts';

interface Guess {
  readonly id: string;
  readonly place: Place | undefined;
  readonly missing: string | undefined;
  /** Whether `id` gives wrong times for a part of the year, which more data would mend. */
  readonly misleads: boolean;
}

/** The region in the name of the default locale, whether that is loaded or not, and then the likely one. */
function listRegions(): string[] {
  const service = dateTimeFormatService;
  const named = parseLanguageTag(listWantedDefaults()[0] ?? '')?.id.region;
  const locale = findDataLocale(service, defaultLocale(service));
  const likely = locale && locale !== 'und' && lookUp(getLocaleData(service, locale), 'zoneFormats', 'region');
  const regions = named ? [named] : [];
  if (likely) append(regions, likely);
  return regions;
}

function makeGuess(): Guess {
  const year = currentYear();
  const weeks = sampleWeeks(year);
  const regions = listRegions();
  const hasAll = hasAllZones();
  let name = findAgreeingZone(weeks, regions);
  if (hasAll) name ??= findResemblingZone(weeks, regions) ?? findResemblingZone(sampleWeeks(year - 1), regions);
  // In the year in which a zone gives up daylight time, Hermes shows a mixture of its old and new rules.
  if (hasAll) name ??= findAgreeingZone(sampleWeeks(year + 1), regions);
  if (name) return { id: name, place: findTimeZone(name)!.place, missing: undefined, misleads: false };
  const id = formatOffsetTimeZoneIdentifier(offsetByDate(readRealTime()));
  return { id, place: undefined, missing: hasAll ? undefined : 'all', misleads: !hasAll && changesClocks(weeks) };
}

let created = 0;

/** `onGuess` is told the name when it has been looked for. */
export function createGuessedZone(onGuess: (id: string) => void): TimeZone {
  let guess: Guess | undefined;

  function getGuess(): Guess {
    if (!guess) onGuess((guess = makeGuess()).id);
    return guess;
  }

  return {
    get id() {
      const { id, misleads } = getGuess();
      if (misleads) reportMissingData('time-zone', 'all', 'DateTimeFormat');
      return id;
    },
    get primary() {
      return getGuess().id;
    },
    cacheKey: `device ${++created}`,
    offsetAt: offsetByDate,
    get place() {
      return getGuess().place;
    },
    get missing() {
      return getGuess().missing;
    },
  };
}

/** Whether the zone of the variable TZ holds. It does not where `Date` ignores it, or fits another loaded zone better. */
export function isConfirmedByDate(zone: TimeZone): boolean {
  const weeks = sampleWeeks(currentYear());
  const { history } = zone.place!;
  return agrees(history, weeks) || (agreesInPart(history, weeks) && findAgreeingZone(weeks, []) === undefined);
}
