/** Checking a data file, which may have been cut short, replaced by an error page or written by another release. */
import { requireFormat } from '../data/available.ts';
import { isAlphanumerics } from '../es5/ascii.ts';
import { isObject } from '../es5/conversions.ts';
import { contains } from '../es5/lists.ts';
import { sliceName, type Slice } from '../data/slice.ts';

/** In UTF-16 code units. The largest file, a dictionary, has less than a tenth. */
export const MAX_FILE_LENGTH = 32e6;

const MAX_NEEDS = 100;

/** Names become paths and URLs, so they have no dots and no empty segments. */
export function isSliceName(name: unknown): boolean {
  if (typeof name !== 'string' || !isAlphanumerics(name.charAt(0), 1, 1) || name.indexOf('//') >= 0) return false;
  for (let index = 0; index < name.length; index++) {
    if (!isAlphanumerics(name[index], 1, 1) && '/-+_'.indexOf(name[index]) < 0) return false;
  }
  return name.length < 100 && name.indexOf('/') > 0;
}

function isWellFormed({ kind, id, parent, needs, data }: Slice, name: string): boolean {
  if (typeof id !== 'string' || kind !== name.split('/')[0] || sliceName(kind, id) !== name) return false;
  if (typeof parent !== 'string' || !Array.isArray(needs) || needs.length > MAX_NEEDS || !isObject(data)) return false;
  for (const needed of needs) {
    if (!isSliceName(needed)) return false;
  }
  for (const section of Object.keys(data)) {
    if (typeof data[section] !== 'string') return false;
  }
  return parent === '' || contains(needs, sliceName(kind, parent));
}

/** The content of a file, from its text or from itself. */
export function parseJson(text: unknown): unknown {
  if (typeof text !== 'string') return text;
  if (text.length > MAX_FILE_LENGTH) throw new RangeError(`It is longer than ${MAX_FILE_LENGTH} characters`);
  return JSON.parse(text.charAt(0) === '\ufeff' ? text.slice(1) : text);
}

/**
 * The slice `name`, from the text or the parsed content of its file. Throws a SyntaxError if the text is not
 * JSON, a RangeError if it is too long or of another format, and a TypeError if it is not that slice.
 */
export function parseSlice(name: string, content: unknown): Slice {
  const file = parseJson(content) as Slice;
  if (isObject(file) && 'format' in file) requireFormat(name, file.format);
  if (!isObject(file) || !('format' in file) || !isWellFormed(file, name)) {
    throw new TypeError(`It is not the data ${name}, as \`intl402 slice\` writes it`);
  }
  const { format, kind, id, parent, needs, data } = file;
  return { format, kind, id, parent, needs, data };
}
