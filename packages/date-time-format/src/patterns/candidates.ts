/** The patterns from which a skeleton chooses: the spec's [[formats]], before widths are adjusted. */
import { append, join, map } from '../../../core/src/es5/lists.ts';
import { createDictionary } from '../../../core/src/es5/records.ts';
import { listKeysByNearness, lookUpInCalendar, readCalendarTable, type CalendarData } from '../data/calendar-data.ts';
import { STYLES, type Style } from '../settings.ts';
import { isOneOf, type Field } from './pattern.ts';
import { isNumeric, KIND_LETTERS, parseSkeleton, type Skeleton } from './skeleton.ts';

export interface Candidate {
  readonly skeleton: Skeleton;
  pattern: string;
  /** Whether CLDR lists the pattern under this skeleton, and so has chosen its widths for it. */
  isListed: boolean;
}

/** A field without the width that a number is padded to. */
function toBaseField(field: Field): Field {
  const isShortest = isNumeric(field) || (field.length <= 3 && !isOneOf(field, 'MLQqec'));
  return isShortest ? field.charAt(0) : field;
}

/** Lone fields, then the patterns of the styles, then CLDR's available formats, which replace either. */
export function listCandidates(data: CalendarData, styles: readonly Style[] = STYLES): Candidate[] {
  const candidates: Candidate[] = [];
  const bySkeleton = createDictionary<Candidate>();
  const bases = createDictionary<boolean>();

  function add(skeleton: Skeleton, pattern: string, isListed: boolean): void {
    const key = join(skeleton.fields, '');
    const known = bySkeleton[key];
    if (!known) {
      append(candidates, (bySkeleton[key] = { skeleton, pattern, isListed }));
    } else if (!known.isListed) {
      known.pattern = pattern;
      known.isListed = isListed;
    }
  }

  function addUnlisted(pattern: string): void {
    const skeleton = parseSkeleton(pattern);
    const base = join(map(skeleton.fields, toBaseField), '');
    if (!bases[base]) add(skeleton, pattern, false);
    bases[base] = true;
  }

  for (const letter of KIND_LETTERS.split('')) addUnlisted(letter);
  for (const style of styles) addUnlisted(lookUpInCalendar(data, 'styles', `time.${style}`));
  for (const style of styles) addUnlisted(lookUpInCalendar(data, 'styles', `date.${style}`));
  const formats = readCalendarTable(data, 'formats');
  for (const key of listKeysByNearness(data, 'formats')) {
    if (formats[key]) add(parseSkeleton(key), formats[key], true);
  }
  return candidates;
}
