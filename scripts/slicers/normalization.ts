/** The table of packages/normalization/src/normalization.ts. */
import { decomposeHangul } from '../../packages/normalization/src/hangul.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { encodeTable } from '../lib/tables.ts';
import { readBinaryProperty } from '../lib/unicode-properties.ts';
import { encodeVarints } from '../lib/varints.ts';
import { encodeBlocks, signed } from './collation/blocks.ts';
import { NORMALIZATION } from './collation/unicode-data.ts';

type Entry = [codePoint: number, properties: { combiningClass: number; decomposition: readonly number[] }];

function encodeBlock(entries: Entry[], start: number): string {
  const values: number[] = [];
  let previous = start;
  let base = start;
  for (const [codePoint, { combiningClass, decomposition }] of entries) {
    values.push(codePoint - previous, combiningClass, decomposition.length);
    previous = codePoint;
    if (decomposition.length === 0) continue;
    values.push(signed(decomposition[0] - base), ...decomposition.slice(1));
    base = decomposition[0];
  }
  return encodeVarints(values);
}

export function slice(): SlicerOutput {
  const entries: Entry[] = [];
  // Between them, these two hold every character that is not a control, a format character or for private use.
  for (const codePoint of [...readBinaryProperty('Grapheme_Base'), ...readBinaryProperty('Grapheme_Extend')]) {
    if (decomposeHangul(codePoint)) continue;
    const combiningClass = NORMALIZATION.combiningClassOf(codePoint);
    const full = NORMALIZATION.decompose(codePoint);
    const decomposition = full[0] === codePoint ? [] : full;
    if (combiningClass !== 0 || decomposition.length > 0) entries.push([codePoint, { combiningClass, decomposition }]);
  }
  return { embedded: { normalization: { table: encodeTable(encodeBlocks(entries, encodeBlock)) } } };
}
