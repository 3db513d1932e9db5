/** The encoder for packages/collator/src/data/mappings.ts, which describes the format. */
import * as format from '../../../packages/collator/src/data/mappings.ts';
import {
  COMMON_WEIGHT,
  LOWER_GAP,
  PRIMARY_GAP,
  type Weights,
} from '../../../packages/collator/src/data/weight-space.ts';
import type { Mapping } from '../../../packages/collator/src/elements/matching.ts';
import { encodeVarints } from '../../lib/varints.ts';
import { list, signed } from './blocks.ts';

function encodeLowerWeight(weight: number): number {
  return weight % LOWER_GAP === 0 ? (2 * weight) / LOWER_GAP : 2 * weight + 1;
}

function encodeWeights({ primary, secondary, tertiary, letterCase }: Weights, state: format.BlockState): number[] {
  let flags = letterCase * format.CASE_STEP;
  const values: number[] = [];
  if (primary % PRIMARY_GAP !== 0) {
    flags += format.HAS_TAILORED_PRIMARY;
    values.push(signed(primary - state.tailoredPrimary));
    state.tailoredPrimary = primary;
  } else if (primary !== 0) {
    flags += format.HAS_ROOT_PRIMARY;
    values.push(signed(primary / PRIMARY_GAP - state.rootRank));
    state.rootRank = primary / PRIMARY_GAP;
  }
  if (secondary !== COMMON_WEIGHT) {
    flags += format.HAS_SECONDARY;
    values.push(encodeLowerWeight(secondary));
  }
  if (tertiary !== COMMON_WEIGHT) {
    flags += format.HAS_TERTIARY;
    values.push(encodeLowerWeight(tertiary));
  }
  return [flags, ...values];
}

function encodeMapping(codePoint: number, mapping: Mapping<Weights>, state: format.BlockState): string {
  const { prefix, suffix, elements } = mapping;
  let flags = (codePoint - state.codePoint) * format.MAPPING_STEP;
  state.codePoint = codePoint;
  const values: number[] = [];
  if (prefix.length + suffix.length > 0) {
    flags += format.HAS_CONTEXT;
    values.push(...list(prefix, codePoint), ...list(suffix, codePoint));
  }
  if (elements.length !== 1) {
    flags += format.HAS_COUNT;
    values.push(elements.length);
  }
  return encodeVarints([flags, ...values, ...elements.flatMap((element) => encodeWeights(element, state))]);
}

export function encodeMappings(entries: [number, readonly Mapping<Weights>[]][], start: number): string {
  const state = format.createBlockState(start);
  const texts = entries.flatMap(([codePoint, mappings]) =>
    mappings.map((mapping) => encodeMapping(codePoint, mapping, state)),
  );
  let encoded = '';
  for (let index = 0; index < texts.length;) {
    const text = texts[index++];
    let repeats = 0;
    for (; texts[index] === text; index++) repeats++;
    encoded += text + (repeats > 0 ? encodeVarints([format.REPEAT, repeats]) : '');
  }
  return encoded;
}
