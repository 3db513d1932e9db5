/** NFD at build time, from the package `icu`, so that it does not depend on the Unicode version of Node. */
import { CanonicalCombiningClassMap, DecomposingNormalizer } from 'icu';
import type { NormalizationData } from '../../../packages/normalization/src/nfd-text.ts';

const normalizer = DecomposingNormalizer.createNfd();
const combiningClasses = new CanonicalCombiningClassMap();

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

export function toNfd(text: string): string {
  // The result of `normalize` loses a leading U+FEFF on its way out of WebAssembly.
  return normalizer.isNormalized(text) ? text : normalizer.normalize(text);
}

export const NORMALIZATION: NormalizationData = {
  decompose: (codePoint) => codePointsOf(toNfd(String.fromCodePoint(codePoint))),
  combiningClassOf: (codePoint) => combiningClasses.get(codePoint),
};
