/** The definitions by their tags, and how they change which locale inherits from which. */
import type { Definition, KnownLocale } from '../../core/src/data/shared-types.ts';
import { describe } from '../../core/src/es5/conversions.ts';
import type { Dictionary } from '../../core/src/es5/records.ts';
import { canonicalizeTag } from '../../core/src/locales/canonicalize.ts';
import { getBaseName } from '../../core/src/locales/language-tag.ts';
import { findKnownLocale, nearestKnownLocale, truncate } from '../../core/src/locales/locale-index.ts';
import { parseAt, readFacts } from './facts.ts';

export type DefinitionsByTag = Dictionary<Definition>;

/** A locale that has been given a parent has no slices but that parent's, just as an alias. */
export function findRelation(byTag: DefinitionsByTag, tag: string): KnownLocale | undefined {
  const parent = byTag[tag]?.parent;
  return parent ? { parent, isAlias: true } : findKnownLocale(tag);
}

/** The longest prefix of `tag` that is defined or that CLDR has, or "". */
export function findNearest(byTag: DefinitionsByTag, tag: string): string {
  let prefix = tag;
  while (prefix && !findRelation(byTag, prefix)) prefix = truncate(prefix);
  return byTag[prefix]?.parent ? prefix : nearestKnownLocale(tag);
}

function toLocale(text: string): string {
  const tag = canonicalizeTag(text);
  if (tag === 'und') throw new RangeError('It names no language. For one without a code, use "qaa" to "qtz"');
  if (tag === getBaseName(tag)) return tag;
  throw new RangeError('No locale is found by an extension. Leave it out, or use a variant, as in "en-GB-house"');
}

/** The tag under which the definition of `text` is kept. zh-TW and zh-Hant-TW are one locale. */
export function toDefinedTag(text: string): string {
  const tag = toLocale(text);
  const { parent = '', isAlias = false } = findKnownLocale(tag) || {};
  const subtags = parent.split('-');
  return isAlias && subtags.length === 3 && `${subtags[0]}-${subtags[2]}` === tag ? parent : tag;
}

function requireNoCycle(byTag: DefinitionsByTag, tag: string, parent: string): void {
  let path = tag;
  for (let ancestor = parent; ancestor; ancestor = findRelation(byTag, ancestor)?.parent || '') {
    path += ` > ${ancestor}`;
    if (ancestor === tag) throw new RangeError(`That makes a cycle: ${path}. Name a locale that is not its descendant`);
  }
}

function resolveParent(byTag: DefinitionsByTag, tag: string, text: string): string {
  const named = toLocale(text);
  const parent = named === tag ? tag : findNearest(byTag, named);
  if (!parent) throw new RangeError('CLDR has no such locale. Name one that it has, or define that one first');
  requireNoCycle(byTag, tag, parent);
  return parent;
}

/** The parent of a definition that names none. */
function inferParent(byTag: DefinitionsByTag, tag: string): string {
  if (findRelation(byTag, tag)) return byTag[tag]?.parent || '';
  const parent = findNearest(byTag, tag);
  if (parent) return parent;
  throw new RangeError('parent is missing, and CLDR has no such language. Name the locale that gives all the rest');
}

/** The definition of `tag` after `input`, whose facts lie over those of an earlier one. */
function combine(byTag: DefinitionsByTag, tag: string, input: unknown): Definition {
  const facts = readFacts(input);
  const named = facts.parent;
  delete facts.parent;
  const earlier = byTag[tag]?.facts;
  for (const path in earlier) facts[path] ||= earlier[path];
  const decimal = facts['symbols.decimal'];
  if (decimal && decimal === facts['symbols.group']) {
    throw new RangeError(`symbols.decimal and symbols.group are both ${describe(decimal)}. Make them differ`);
  }
  const parent = named ? parseAt('parent', named, (text) => resolveParent(byTag, tag, text)) : inferParent(byTag, tag);
  return { parent, facts };
}

/** Gives the tag under which it is kept. If it throws, nothing has changed. */
export function addDefinition(byTag: DefinitionsByTag, text: string, input: unknown): string {
  try {
    const tag = toDefinedTag(text);
    byTag[tag] = combine(byTag, tag, input);
    return tag;
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) {
      throw new (error instanceof TypeError ? TypeError : RangeError)(
        `Cannot define ${describe(text)}: ${error.message}`,
      );
    }
    throw error;
  }
}
