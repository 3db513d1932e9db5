/**
 * Finding CLDR's interval format for a skeleton: https://unicode.org/reports/tr35/tr35-dates.html#intervalFormats.
 * Where that leaves a choice, the result is ICU's.
 */
import { append, contains, sort } from '../../core/src/lists.ts';
import { repeat } from '../../core/src/strings.ts';
import { readCalendarTable } from './calendar-data.ts';
import type { Context } from './context.ts';
import { findField, isOneOf, listFields, mapFields, type Field } from './pattern.ts';

/** The fields in which two dates can differ, from the greatest. */
export const DIFFERENCES = 'GyMdahmsS';
const LETTERS_BY_DIFFERENCE = ['G', 'yYrU', 'ML', 'dEec', 'a', 'hHKk', 'm', 's', 'S'];

/** CLDR's skeletons have the second letter of each pair in place of the first. */
const STAND_INS = 'zvKhkH';
const TEXT_FOR_NUMBER = 0x100;

/** Whether `pattern` shows the field `difference`, or a smaller one. */
export function showsDifference(pattern: string, difference: string): boolean {
  for (let index = DIFFERENCES.indexOf(difference); index < DIFFERENCES.length; index++) {
    if (findField(pattern, LETTERS_BY_DIFFERENCE[index])) return true;
  }
  return false;
}

function lookUpInterval(context: Context, skeleton: string, difference: string): string {
  return (context.intervals ??= readCalendarTable(context.data, 'intervals'))[`${skeleton}.${difference}`] ?? '';
}

function listSkeletons(context: Context): string[] {
  const skeletons: string[] = [];
  for (const key in (context.intervals ??= readCalendarTable(context.data, 'intervals'))) {
    const skeleton = key.slice(0, -2);
    if (!contains(skeletons, skeleton)) append(skeletons, skeleton);
  }
  return sort(skeletons);
}

function toListedLetter(field: Field): string {
  const letter = field.charAt(0);
  const position = STAND_INS.indexOf(letter);
  return position % 2 === 0 ? STAND_INS.charAt(position + 1) : letter;
}

/** Infinity unless both have the same letters. */
function measureDistance(wanted: readonly Field[], offered: string): number {
  let distance = 0;
  let length = 0;
  for (const field of wanted) {
    const letter = toListedLetter(field);
    const first = offered.indexOf(letter);
    if (first < 0) return Infinity;
    const width = offered.lastIndexOf(letter) + 1 - first;
    length += width;
    distance += letter === 'M' && width < 3 !== field.length < 3 ? TEXT_FOR_NUMBER : Math.abs(width - field.length);
  }
  return length === offered.length ? distance : Infinity;
}

/** The listed skeleton that has the fields of `skeleton` in the closest widths, or "". */
export function findIntervalSkeleton(context: Context, skeleton: string): string {
  const wanted = listFields(mapFields(skeleton, (field) => (isOneOf(field, 'ab') ? '' : field)));
  let best = '';
  let bestDistance = Infinity;
  for (const offered of listSkeletons(context)) {
    const distance = measureDistance(wanted, offered);
    if (distance < bestDistance) {
      best = offered;
      bestDistance = distance;
    }
  }
  return best;
}

/** Widens the fields of the `listed` skeleton's pattern to those of `skeleton`, and gives them its letters. */
function adjustWidths(pattern: string, listed: string, skeleton: string): string {
  return mapFields(pattern, (field) => {
    const letter = isOneOf(field, 'L') ? 'M' : field.charAt(0);
    const family = isOneOf(field, 'hK')
      ? 'hK'
      : isOneOf(field, 'Hk')
        ? 'Hk'
        : letter === 'v'
          ? 'vz'
          : letter === 'a'
            ? 'ab'
            : '';
    const wanted = findField(skeleton, family || letter);
    const newLetter = family && wanted ? wanted.charAt(0) : field.charAt(0);
    const listedWidth = letter === 'a' ? 1 : findField(listed, newLetter === 'L' ? 'M' : newLetter).length;
    return repeat(newLetter, listedWidth === field.length ? Math.max(wanted.length, field.length) : field.length);
  });
}

export function findTimeInterval(context: Context, skeleton: string, listed: string, difference: string): string {
  let pattern = lookUpInterval(context, listed, difference);
  if (pattern === '' && difference === 'a') pattern = lookUpInterval(context, listed, 'h');
  return adjustWidths(pattern, listed, skeleton);
}

/** A skeleton that lacks the field that differs borrows the format of the skeleton that has it too. */
export function findDateInterval(context: Context, given: string, givenListed: string, wanted: string): string {
  let skeleton = given;
  let listed = givenListed;
  const isExact = given === givenListed;
  let isExtended = false;
  let keepsExtension = false;
  for (const difference of ['d', 'M', 'y', 'G']) {
    let source = listed;
    let pattern = lookUpInterval(context, listed, difference);
    let needsAdjusting = !isExact;
    let extended = skeleton;
    let extendedListed = listed;
    if (pattern === '' && showsDifference(listed, difference)) {
      extended = difference + skeleton;
      extendedListed = difference + listed;
      isExtended = true;
      if (keepsExtension) {
        skeleton = extended;
        source = listed = extendedListed;
      }
      pattern = lookUpInterval(context, extendedListed, difference);
      if (pattern === '' && isExact) {
        source = findIntervalSkeleton(context, extendedListed);
        pattern = lookUpInterval(context, source, difference);
        needsAdjusting = true;
      }
    }
    if (difference === wanted) return needsAdjusting ? adjustWidths(pattern, source, skeleton) : pattern;
    if (difference === 'M' && pattern !== '' && isExtended) {
      keepsExtension = true;
      skeleton = extended;
      listed = extendedListed;
    }
  }
  return '';
}
