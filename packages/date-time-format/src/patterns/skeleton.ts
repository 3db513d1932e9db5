/** Skeletons and the distance between them: https://unicode.org/reports/tr35/tr35-dates.html#Matching_Skeletons */
import { map, slice } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { isOneOf, listFields, type Field } from './pattern.ts';

/**
 * The letters of each kind of field, from the era down. The first is the usual one, and a letter's position
 * says how far it is from that; "." fills a gap.
 */
const KINDS = 'G yYurU Qq ML w W Eec D F dg ab.B hK........Hk m sA S zOv'.split(' ');
/** Further ways to write a zone, all as far from "z" as "O" is. */
const OTHER_ZONES = 'ZVXx';

/** One letter for each kind, in their order. */
export const KIND_LETTERS = 'GyQMwWEDFdaHmsSv';
export const YEAR = 1;
export const MONTH = 3;
export const WEEKDAY = 6;
export const DAY_PERIOD = 10;
export const HOUR = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const FRACTION = 14;

export const HOUR_LETTERS = 'hHKk';

export interface Skeleton {
  /** By kind; "" where there is none. */
  readonly fields: readonly Field[];
  /** By kind: positive for numbers, negative for text, 0 for none. Like fields have close ranks. */
  readonly ranks: readonly number[];
  /** A bit for each kind that it has. */
  readonly mask: number;
}

const NUMERIC_RANK = 0x100;
const LETTER_STEP = 0x10;
/** From three letters up: abbreviated, wide, narrow, short. */
const TEXT_RANKS = [-0x103, -0x104, -0x101, -0x102];

const NO_FIELDS = map(KINDS, () => '');
const kindsByLetter = createDictionary<number>();

/** The index of a field's kind, or -1 for a letter that LDML does not have. */
export function kindOf(field: Field): number {
  const letter = isOneOf(field, OTHER_ZONES) ? 'O' : field.charAt(0);
  let kind = kindsByLetter[letter];
  if (kind === undefined) {
    kind = KINDS.length - 1;
    while (kind >= 0 && KINDS[kind].indexOf(letter) < 0) kind--;
    kindsByLetter[letter] = kind;
  }
  return kind;
}

export function isNumeric(field: Field): boolean {
  return isOneOf(field, 'MLQqec') ? field.length < 3 : !isOneOf(field, 'GUEabBzOvZVXx');
}

function rankOf(field: Field, kind: number): number {
  if (field === '') return 0;
  const step = field.charAt(0) === 'U' ? 0 : LETTER_STEP * Math.abs(KINDS[kind].indexOf(field.charAt(0)));
  if (isNumeric(field)) return NUMERIC_RANK + step + field.length;
  return TEXT_RANKS[Math.min(Math.max(field.length - 3, 0), 3)] - step;
}

/** The skeleton of a pattern. A 12-hour clock implies a day period, and a 24-hour clock drops it. */
export function parseSkeleton(pattern: string): Skeleton {
  const fields = slice(NO_FIELDS);
  for (const field of listFields(pattern)) fields[kindOf(field)] = field;
  if (fields[MINUTE] && fields[FRACTION]) fields[SECOND] ||= 's';
  if (fields[HOUR]) fields[DAY_PERIOD] = isOneOf(fields[HOUR], 'hK') ? fields[DAY_PERIOD] || 'a' : '';
  let mask = 0;
  for (let kind = 0; kind < fields.length; kind++) {
    if (fields[kind]) mask |= 1 << kind;
  }
  return { fields, ranks: map(fields, rankOf), mask };
}

const EXTRA_FIELD = 0x10000;
const MISSING_FIELD = 0x1000;

/** How badly `candidate` serves the fields of `wanted` that are in `mask`. */
export function measureDistance(wanted: Skeleton, mask: number, candidate: Skeleton): number {
  let distance = 0;
  for (let kind = 0, rest = mask | candidate.mask; rest !== 0; kind++, rest >>= 1) {
    if ((rest & 1) === 0) continue;
    if ((mask & (1 << kind)) === 0) distance += EXTRA_FIELD;
    else if (candidate.ranks[kind] === 0) distance += MISSING_FIELD;
    else distance += Math.abs(wanted.ranks[kind] - candidate.ranks[kind]);
  }
  return distance;
}
