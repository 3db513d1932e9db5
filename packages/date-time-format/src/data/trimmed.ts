/** A bundled locale has the names of the bundled calendars only, while another calendar may come later. */
import { addSections, obtainSlice, obtainWholeSlice, omittedFrom } from '../../../core/src/data/available.ts';
import { sliceName, type Slice } from '../../../core/src/data/slice.ts';
import { contains } from '../../../core/src/es5/lists.ts';
import { withoutAlias } from '../../../core/src/locales/locale-index.ts';

const KIND = 'date-time-format';

/** A second script may have brought the sections since, and a script has all of a calendar's or none. */
function stillOmits(slice: Slice, calendar: string): boolean {
  if (!contains(omittedFrom(slice), calendar)) return false;
  for (const section of Object.keys(slice.data)) {
    if (section.split('@')[1] === calendar) return false;
  }
  return true;
}

/** Whether the locale or an ancestor lacks its part of the calendar, after taking what a pack or a source has. */
export function lacksNames(localeId: string, calendarId: string): boolean {
  const calendar = sliceName('calendars', calendarId);
  for (let slice = obtainSlice(KIND, withoutAlias(localeId)); slice; slice = obtainSlice(KIND, slice.parent)) {
    if (!stillOmits(slice, calendar)) continue;
    const whole = obtainWholeSlice(sliceName(KIND, slice.id));
    if (!whole) return true;
    addSections(slice, whole);
  }
  return false;
}
