/** Unicode's case mappings and the properties that their conditions use, for packages/case-mapping. */
import { CaseMapper, Locale } from 'icu';
import { CASE_IGNORABLE, CASED, encodeOffset, SOFT_DOTTED } from '../../packages/case-mapping/src/format.ts';
import { encodeCodePointMap } from '../lib/code-point-maps.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { encodeTable, type Table } from '../lib/tables.ts';
import { readBinaryProperty } from '../lib/unicode-properties.ts';

const cased = readBinaryProperty('Cased');
const caseIgnorable = readBinaryProperty('Case_Ignorable');
const softDotted = readBinaryProperty('Soft_Dotted');

/** A character that is both cased and ignorable is passed over, so it need not be marked as cased. */
function propertiesOf(codePoint: number): number {
  const context = caseIgnorable.has(codePoint) ? CASE_IGNORABLE : cased.has(codePoint) ? CASED : 0;
  return softDotted.has(codePoint) ? context | SOFT_DOTTED : context;
}

function encodeMapping(convert: (text: string) => string): { offsets: string; expansions: string } {
  const expansions: Table = {};
  const offsets = encodeCodePointMap((codePoint) => {
    if (!cased.has(codePoint)) return 0;
    const character = String.fromCodePoint(codePoint);
    const converted = convert(character);
    if (Array.from(converted).length === 1) return encodeOffset(converted.codePointAt(0)! - codePoint);
    expansions[character] = converted;
    return encodeOffset(undefined);
  });
  return { offsets, expansions: encodeTable(expansions) };
}

export function slice(): SlicerOutput {
  const root = Locale.unknown();
  return {
    embedded: {
      'case-mapping': {
        caseProperties: encodeCodePointMap(propertiesOf),
        lowerCase: encodeMapping((text) => CaseMapper.lowercaseWithCompiledData(text, root)),
        upperCase: encodeMapping((text) => CaseMapper.uppercaseWithCompiledData(text, root)),
      },
    },
  };
}
