/** The mappings of one code point, in the order that packages/collator/src/elements/matching.ts expects. */
import type { Mapping } from '../../../packages/collator/src/elements/matching.ts';

function compareContexts<Element>(a: Mapping<Element>, b: Mapping<Element>): number {
  const aContext = [a.prefix.length, a.suffix.length, ...a.prefix, ...a.suffix];
  const bContext = [b.prefix.length, b.suffix.length, ...b.prefix, ...b.suffix];
  const index = aContext.findIndex((value, at) => value !== bContext[at]);
  return index < 0 ? 0 : aContext[index] - bContext[index];
}

/** `mappings` with `added`, which replaces one that has the same context. */
export function withMapping<Element>(
  mappings: readonly Mapping<Element>[],
  added: Mapping<Element>,
): Mapping<Element>[] {
  return [...mappings.filter((mapping) => compareContexts(mapping, added) !== 0), added].sort(compareContexts);
}

export function mapElements<From, To>(
  mappings: readonly Mapping<From>[],
  convert: (element: From) => To,
): Mapping<To>[] {
  return mappings.map((mapping) => ({ ...mapping, elements: mapping.elements.map(convert) }));
}
