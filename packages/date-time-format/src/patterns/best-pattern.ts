/**
 * https://tc39.es/ecma402/#sec-bestfitformatmatcher, by https://unicode.org/reports/tr35/tr35-dates.html#Matching_Skeletons.
 * Where that leaves a choice, the result is ICU's.
 */
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { repeat } from '../../../core/src/es5/strings.ts';
import { lookUpSymbol, type Context } from '../context.ts';
import { lookUpInCalendar } from '../data/calendar-data.ts';
import type { Style } from '../settings.ts';
import { listCandidates, type Candidate } from './candidates.ts';
import { isOneOf, joinPatterns, mapFields, type Field } from './pattern.ts';
import {
  DAY_PERIOD,
  FRACTION,
  HOUR,
  isNumeric,
  kindOf,
  KIND_LETTERS,
  measureDistance,
  MINUTE,
  MONTH,
  parseSkeleton,
  SECOND,
  WEEKDAY,
  YEAR,
  type Skeleton,
} from './skeleton.ts';

interface Request {
  readonly context: Context;
  readonly candidates: readonly Candidate[];
  readonly skeleton: Skeleton;
  /** Whether the hour takes the skeleton's width. The minute and the second never do. */
  readonly matchesHourWidth: boolean;
}

const DATE_MASK = (1 << DAY_PERIOD) - 1;
const FRACTION_BIT = 1 << FRACTION;
const SECOND_BITS = (1 << SECOND) | FRACTION_BIT;

/** Apart from the contexts, which every cached formatter keeps alive. */
const candidateLists = createCache<readonly Candidate[]>(16, registry);

function getCandidates({ cacheKey, data }: Context): readonly Candidate[] {
  return candidateLists.get(cacheKey) ?? candidateLists.set(cacheKey, listCandidates(data));
}

/** Of two that are as close, the one that lacks the smaller fields wins. */
function findClosest({ candidates, skeleton }: Request, mask: number): Candidate {
  let best = candidates[0];
  let bestDistance = Infinity;
  for (const candidate of candidates) {
    // Some lone field is always closer than a pattern with a field too many.
    if ((candidate.skeleton.mask & ~mask) !== 0) continue;
    const distance = measureDistance(skeleton, mask, candidate.skeleton);
    if (distance < bestDistance || (distance === bestDistance && candidate.skeleton.mask < best.skeleton.mask)) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

function keepsWidth(request: Request, candidate: Candidate, field: Field, wanted: Field): boolean {
  const kind = kindOf(field);
  if (kind === MINUTE || kind === SECOND || (kind === HOUR && !request.matchesHourWidth)) return true;
  if (!candidate.isListed || isOneOf(wanted, 'ce')) return false;
  return candidate.skeleton.fields[kind].length === wanted.length || isNumeric(field) !== isNumeric(wanted);
}

/** Gives the candidate's fields the letters and widths that were asked for. */
function adjustFields(request: Request, candidate: Candidate): string {
  return mapFields(candidate.pattern, (field) => {
    const kind = kindOf(field);
    let wanted = request.skeleton.fields[kind];
    if (!wanted) return field;
    if (wanted === 'E' || wanted === 'EE') wanted = 'EEE';
    const keepsLetter = kind === MONTH || kind === WEEKDAY || (kind === YEAR && !isOneOf(wanted, 'Y'));
    const { length } = keepsWidth(request, candidate, field, wanted) ? field : wanted;
    return repeat((keepsLetter ? field : wanted).charAt(0), length);
  });
}

function addFraction({ context, skeleton }: Request, pattern: string): string {
  const fraction = lookUpSymbol(context, 'decimal') + skeleton.fields[FRACTION];
  return mapFields(pattern, (field) => (kindOf(field) === SECOND ? field + fraction : field));
}

function findAppendItem(context: Context, mask: number): string {
  let kind = 0;
  while (mask >> (kind + 1) !== 0) kind++;
  return lookUpInCalendar(context.data, 'styles', `+${KIND_LETTERS.charAt(kind)}`) || `{0} ├'F${kind}': {1}┤`;
}

/** The closest pattern for the fields in `mask`. What it lacks is appended as one more pattern, and no further. */
function coverFields(request: Request, mask: number): string {
  if (mask === 0) return '';
  const closest = findClosest(request, mask);
  let pattern = adjustFields(request, closest);
  let missing = mask & ~closest.skeleton.mask;
  if ((missing & SECOND_BITS) === FRACTION_BIT && (mask & SECOND_BITS) === SECOND_BITS) {
    pattern = addFraction(request, pattern);
    missing &= ~FRACTION_BIT;
  }
  if (missing === 0) return pattern;
  const addition = findClosest(request, missing);
  return joinPatterns(
    findAppendItem(request.context, addition.skeleton.mask),
    pattern,
    adjustFields(request, addition),
  );
}

function chooseJoinStyle({ fields }: Skeleton): Style {
  const { length } = fields[MONTH];
  if (length === 4) return fields[WEEKDAY] ? 'full' : 'long';
  return length === 3 ? 'medium' : 'short';
}

export function findBestPattern(
  context: Context,
  skeletonText: string,
  matchesHourWidth: boolean,
  candidates = getCandidates(context),
): string {
  const skeleton = parseSkeleton(skeletonText);
  const request: Request = { context, candidates, skeleton, matchesHourWidth };
  const closest = findClosest(request, skeleton.mask);
  if (closest.skeleton.mask === skeleton.mask) return adjustFields(request, closest);
  const date = coverFields(request, skeleton.mask & DATE_MASK);
  const time = coverFields(request, skeleton.mask & ~DATE_MASK);
  if (date === '' || time === '') return date + time;
  return joinPatterns(lookUpInCalendar(context.data, 'styles', `join.${chooseJoinStyle(skeleton)}`), time, date);
}
