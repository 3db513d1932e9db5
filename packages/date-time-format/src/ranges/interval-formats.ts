/**
 * Finding CLDR's interval format for a skeleton: https://unicode.org/reports/tr35/tr35-dates.html#intervalFormats.
 * Where that leaves a choice, the result is ICU's.
 */
import { sort } from '../../../core/src/es5/lists.ts';
import type { Dictionary } from '../../../core/src/es5/records.ts';
import { repeat } from '../../../core/src/es5/strings.ts';
import type { Context } from '../context.ts';
import { readCalendarTable } from '../data/calendar-data.ts';
import { findField, isOneOf, listFields, mapFields, type Field } from '../patterns/pattern.ts';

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

function getIntervals(context: Context): Dictionary<string> {
  return (context.intervals ??= readCalendarTable(context.data, 'intervals'));
}

function lookUpInterval(context: Context, skeleton: string, difference: string): string {
  return getIntervals(context)[`${skeleton}.${difference}`] ?? '';
}

function toListedLetter(field: Field): string {
  const letter = field.charAt(0);
  const position = STAND_INS.indexOf(letter);
  return position % 2 === 0 ? STAND_INS.charAt(position + 1) : letter;
}

/** Infinity unless both have the same letters. */
function measureDistance(wanted: readonly Field[], candidate: string): number {
  let distance = 0;
  let length = 0;
  for (const field of wanted) {
    const letter = toListedLetter(field);
    const first = candidate.indexOf(letter);
    if (first < 0) return Infinity;
    const width = candidate.lastIndexOf(letter) + 1 - first;
    length += width;
    const mixesForms = letter === 'M' && Math.min(width, field.length) < 3 && Math.max(width, field.length) >= 3;
    distance += mixesForms ? TEXT_FOR_NUMBER : Math.abs(width - field.length);
  }
  return length === candidate.length ? distance : Infinity;
}

/** The listed skeleton that has the fields of `skeleton` in the closest widths, or "". */
export function findIntervalSkeleton(context: Context, skeleton: string): string {
  const wanted = listFields(mapFields(skeleton, (field) => (isOneOf(field, 'ab') ? '' : field)));
  let best = '';
  let bestDistance = Infinity;
  for (const key of sort(Object.keys(getIntervals(context)))) {
    const candidate = key.slice(0, key.indexOf('.'));
    const distance = measureDistance(wanted, candidate);
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

/** The letters that may stand for a field's letter: hours of one clock, zones, day periods, months. */
function findFamily(field: Field): string {
  for (const family of ['hK', 'Hk', 'vz', 'ab', 'ML']) {
    if (isOneOf(field, family)) return family;
  }
  return field.charAt(0);
}

/** Gives the fields of the `listed` skeleton's pattern the letters of `skeleton`, and widens them to it. */
function adjustFields(pattern: string, listed: string, skeleton: string): string {
  return mapFields(pattern, (field) => {
    const family = findFamily(field);
    const wanted = findField(skeleton, family);
    if (wanted === '') return field;
    const letter = (family === 'ML' ? field : wanted).charAt(0);
    const listedWidth = family === 'ab' ? 1 : findField(listed, family).length;
    return repeat(letter, listedWidth === field.length ? Math.max(wanted.length, field.length) : field.length);
  });
}

/** Gives "" where CLDR has no format. */
export function findTimeInterval(context: Context, skeleton: string, difference: string): string {
  const listed = findIntervalSkeleton(context, skeleton);
  let pattern = lookUpInterval(context, listed, difference);
  if (pattern === '' && difference === 'a') pattern = lookUpInterval(context, listed, 'h');
  return adjustFields(pattern, listed, skeleton);
}

/** A skeleton that lacks the field that differs borrows the format of one that has it. Gives "" where there is none. */
export function findDateInterval(context: Context, skeleton: string, difference: string): string {
  const listed = findIntervalSkeleton(context, skeleton);
  const own = lookUpInterval(context, listed, difference);
  if (own || !showsDifference(listed, difference)) return adjustFields(own, listed, skeleton);

  const isDayAlone = findField(listed, 'd') !== '' && findField(listed, 'M') === '';
  const extended = (isDayAlone ? 'GyM'.slice(DIFFERENCES.indexOf(difference)) : difference) + listed;
  const borrowed = lookUpInterval(context, extended, difference);
  if (borrowed || listed !== skeleton) return adjustFields(borrowed, listed, skeleton);
  const closest = findIntervalSkeleton(context, extended);
  return adjustFields(lookUpInterval(context, closest, difference), closest, skeleton);
}
