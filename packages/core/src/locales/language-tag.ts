/** The syntax of language tags: https://unicode.org/reports/tr35/#Unicode_locale_identifier */
import {
  asciiLowercase,
  asciiUppercase,
  isAlphanumerics,
  isDigitCode,
  isDigits,
  isLetterCode,
  isLetters,
} from '../es5/ascii.ts';
import { describe } from '../es5/conversions.ts';
import { append, contains, join, map, slice, sort } from '../es5/lists.ts';
import { createDictionary, type Dictionary } from '../es5/records.ts';

/** Subtags in their canonical case. An absent script or region is "". */
export interface LanguageId {
  language: string;
  script: string;
  region: string;
  variants: string[];
}

export interface LanguageTag {
  id: LanguageId;
  /** The attributes and keywords of the -u- extension. */
  attributes: string[];
  keywords: Dictionary<string>;
  /** The language and fields of the -t- extension. */
  transformLanguage: LanguageId | undefined;
  transformFields: Dictionary<string>;
  /** All other extensions, each with its singleton: "a-foo". */
  otherExtensions: string[];
  /** "x-foo", or "". */
  privateUse: string;
}

/** Far above any real tag, and low enough that no step on a tag can be slow. */
export const MAX_TAG_LENGTH = 4096;

export function isLanguageSubtag(subtag: string): boolean {
  return isLetters(subtag, 2, 8) && subtag.length !== 4;
}

export function isScriptSubtag(subtag: string): boolean {
  return isLetters(subtag, 4, 4);
}

export function isRegionSubtag(subtag: string): boolean {
  return isLetters(subtag, 2, 2) || isDigits(subtag, 3, 3);
}

export function isVariantSubtag(subtag: string): boolean {
  return isAlphanumerics(subtag, isDigitCode(subtag.charCodeAt(0)) ? 4 : 5, 8);
}

function isTypeSubtag(subtag: string): boolean {
  return isAlphanumerics(subtag, 3, 8);
}

/** Whether `value` matches the `type` nonterminal, as calendars, collations and numbering systems must. */
export function isUnicodeType(value: string): boolean {
  for (const subtag of value.split('-')) {
    if (!isTypeSubtag(subtag)) return false;
  }
  return true;
}

function isUnicodeKey(subtag: string): boolean {
  return isAlphanumerics(subtag, 2, 2) && isLetterCode(subtag.charCodeAt(1));
}

function isTransformKey(subtag: string): boolean {
  return subtag.length === 2 && isLetterCode(subtag.charCodeAt(0)) && isDigitCode(subtag.charCodeAt(1));
}

export function titlecaseScript(script: string): string {
  return asciiUppercase(script.slice(0, 1)) + asciiLowercase(script.slice(1));
}

interface Cursor {
  readonly subtags: readonly string[];
  position: number;
  isFaultless: boolean;
}

type SubtagTest = (subtag: string) => boolean;

/** The next subtag if it passes `test`, else "". */
function take(cursor: Cursor, test: SubtagTest): string {
  const { subtags, position } = cursor;
  return position < subtags.length && test(subtags[position]) ? subtags[cursor.position++] : '';
}

function takeAll(cursor: Cursor, test: SubtagTest): string[] {
  const start = cursor.position;
  while (take(cursor, test));
  return slice(cursor.subtags, start, cursor.position);
}

function withoutDuplicates(subtags: readonly string[]): string[] {
  const unique: string[] = [];
  for (const subtag of subtags) {
    if (!contains(unique, subtag)) append(unique, subtag);
  }
  return unique;
}

function takeLanguageId(cursor: Cursor): LanguageId | undefined {
  const language = take(cursor, isLanguageSubtag);
  if (!language) return undefined;
  const script = titlecaseScript(take(cursor, isScriptSubtag));
  const region = asciiUppercase(take(cursor, isRegionSubtag));
  const variants = takeAll(cursor, isVariantSubtag);
  if (withoutDuplicates(variants).length < variants.length) cursor.isFaultless = false;
  return { language, script, region, variants };
}

/** Reads keys with their values. Of a repeated key, the first counts. */
function takeFields(cursor: Cursor, isKey: SubtagTest, fields: Dictionary<string>, needsValue: boolean): void {
  for (let key = take(cursor, isKey); key; key = take(cursor, isKey)) {
    const value = join(takeAll(cursor, isTypeSubtag), '-');
    if (needsValue && !value) cursor.isFaultless = false;
    fields[key] ??= value;
  }
}

function takeExtension(cursor: Cursor, singleton: string, tag: LanguageTag): void {
  if (singleton === 'u') {
    tag.attributes = withoutDuplicates(takeAll(cursor, isTypeSubtag));
    takeFields(cursor, isUnicodeKey, tag.keywords, false);
  } else if (singleton === 't') {
    tag.transformLanguage = takeLanguageId(cursor);
    takeFields(cursor, isTransformKey, tag.transformFields, true);
  } else {
    const subtags = takeAll(cursor, (subtag) => isAlphanumerics(subtag, singleton === 'x' ? 1 : 2, 8));
    const extension = `${singleton}-${join(subtags, '-')}`;
    if (singleton === 'x') tag.privateUse = extension;
    else append(tag.otherExtensions, extension);
  }
}

/** Parses `text`, or gives undefined where https://tc39.es/ecma402/#sec-iswellformedlanguagetag is false. */
export function parseLanguageTag(text: string): LanguageTag | undefined {
  if (text.length > MAX_TAG_LENGTH) return undefined;
  const cursor: Cursor = { subtags: asciiLowercase(text).split('-'), position: 0, isFaultless: true };
  const id = takeLanguageId(cursor);
  if (!id) return undefined;
  const tag: LanguageTag = {
    id,
    attributes: [],
    keywords: createDictionary(),
    transformLanguage: undefined,
    transformFields: createDictionary(),
    otherExtensions: [],
    privateUse: '',
  };
  let singletons = '';
  while (cursor.position < cursor.subtags.length) {
    const singleton = take(cursor, (subtag) => isAlphanumerics(subtag, 1, 1));
    if (!singleton || singletons.indexOf(singleton) >= 0) return undefined;
    singletons += singleton;
    const start = cursor.position;
    takeExtension(cursor, singleton, tag);
    if (cursor.position === start) return undefined;
  }
  return cursor.isFaultless ? tag : undefined;
}

export function requireLanguageTag(text: string): LanguageTag {
  const tag = parseLanguageTag(text);
  if (tag) return tag;
  let cure = 'Expected a BCP 47 tag such as "en-US"';
  if (text.indexOf('_') >= 0) cure += ', with "-" in place of "_"';
  if (text.length > MAX_TAG_LENGTH) cure = `The limit is ${MAX_TAG_LENGTH} characters`;
  throw new RangeError(`Invalid language tag: ${describe(text)}. ${cure}`);
}

function prefixed(subtags: string): string {
  return subtags && `-${subtags}`;
}

/** Each item with a "-" before it, in order. */
function formatSorted(items: readonly string[]): string {
  return items.length === 0 ? '' : `-${join(sort(slice(items)), '-')}`;
}

export function formatLanguageId(id: LanguageId): string {
  return id.language + prefixed(id.script) + prefixed(id.region) + formatSorted(id.variants);
}

function formatFields(fields: Dictionary<string>): string {
  // Keys have two characters each, so the fields sort as their keys do.
  return formatSorted(map(Object.keys(fields), (key) => key + prefixed(fields[key]!)));
}

/** The tag in canonical syntax: variants, attributes, keys and extensions sorted. */
export function formatLanguageTag(tag: LanguageTag): string {
  const extensions = slice(tag.otherExtensions);
  const transformLanguage = tag.transformLanguage ? asciiLowercase(formatLanguageId(tag.transformLanguage)) : '';
  const transform = prefixed(transformLanguage) + formatFields(tag.transformFields);
  if (transform) append(extensions, `t${transform}`);
  const unicode = formatSorted(tag.attributes) + formatFields(tag.keywords);
  if (unicode) append(extensions, `u${unicode}`);
  return formatLanguageId(tag.id) + formatSorted(extensions) + prefixed(tag.privateUse);
}

/** The tag without its extensions. */
export function getBaseName(tag: string): string {
  return formatLanguageId(requireLanguageTag(tag).id);
}
