/**
 * There is a section for each style, less what it shares with the next longer one. "day.past" and "day.future"
 * hold plural forms with "{0}", and "day.-1" holds the phrase for that very value. The section "locale" names the
 * default numbering system.
 */
import { sliceName } from '../../packages/core/src/data/slice.ts';
import { MAX_PHRASE_OFFSET, UNITS } from '../../packages/relative-time-format/src/units.ts';
import { sliceLocales, type LocaleTables, type SlicerOutput } from '../lib/slicer.ts';
import { readMain, type Json } from '../lib/sources.ts';
import { withoutShared } from '../lib/styles.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { extractFormats } from './number-format/formats.ts';
import { encodeForms } from './number-format/forms.ts';

function extractStyle(fields: Json, suffix: string): Table {
  const table: Table = {};
  for (const unit of UNITS) {
    const field = fields[unit + suffix];
    for (const tense of ['past', 'future']) {
      const patterns = field[`relativeTime-type-${tense}`];
      table[`${unit}.${tense}`] = encodeForms((category) => patterns[`relativeTimePattern-count-${category}`]);
    }
    for (let offset = -MAX_PHRASE_OFFSET; offset <= MAX_PHRASE_OFFSET; offset++) {
      table[`${unit}.${offset}`] = field[`relative-type-${offset}`];
    }
  }
  return table;
}

function extract(locale: string): LocaleTables {
  const { fields } = readMain('dates', locale, 'dateFields').dates;
  const [long, short, narrow] = ['', '-short', '-narrow'].map((suffix) => extractStyle(fields, suffix));
  return {
    locale: { nu: readMain('numbers', locale, 'numbers').numbers.defaultNumberingSystem },
    long,
    short: withoutShared(short, long),
    narrow: withoutShared(narrow, short),
  };
}

/** What plain numbers take from the root of the kind "number-format", whose currencies and units are large. */
function extractNumberRoot(): Table {
  const formats = Object.entries(extractFormats('und', readMain('numbers', 'und', 'numbers').numbers));
  const used = formats.filter(([key]) => /(^|\.)(decimal|group|decimalPattern|minimumGrouping)$/.test(key));
  return { formats: encodeTable(Object.fromEntries(used)) };
}

export function slice(): SlicerOutput {
  const { root, slices } = sliceLocales({
    kind: 'relative-time-format',
    extract,
    needs: (locale) => [sliceName('number-format', locale), sliceName('plural-rules', locale)],
  });
  return { slices, embedded: { 'relative-time-format': { root, numberRoot: extractNumberRoot() } } };
}
