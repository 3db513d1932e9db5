/** `--define FILE`: the definitions of `defineLocale` by their tags, as JSON. */
import { createDictionary } from '../../../core/src/es5/records.ts';
import { addDefinition, type DefinitionsByTag } from '../../../define-locale/src/definitions.ts';
import { readTextFile } from '../text-files.ts';
import { UsageError } from '../usage-error.ts';

export interface DefinitionFile {
  /** As they are written, in an order in which `defineLocale` takes them. */
  readonly entries: readonly (readonly [tag: string, definition: unknown])[];
  readonly byTag: DefinitionsByTag;
}

export const NO_DEFINITIONS: DefinitionFile = { entries: [], byTag: createDictionary() };

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/|\x60{3}.*`, 'g');
const LAST_COMMA = new RegExp(String.raw`(${STRING})|,(?=\s*[\]}])`, 'g');
const KEY_OR_BRACE = new RegExp(String.raw`(${STRING})(\s*:)?|[{}]`, 'g');

const lineOf = (text: string, position: number): number => text.slice(0, position).split(/\r\n?|\n/).length;

/** Blanks keep the positions in a message right. */
function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match, string?: string) => string ?? match.replace(/./g, ' '));
}

/** `JSON.parse` would drop the first of two without a word. */
function requireUniqueKeys(json: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key, 2: colon, index } of json.matchAll(KEY_OR_BRACE)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    if (!colon) continue;
    if (open.at(-1)!.has(key)) throw new Error(`Line ${lineOf(json, index)} repeats the key ${key}. Merge the two`);
    open.at(-1)!.add(key);
  }
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position && !message.includes('(line') ? ` (line ${lineOf(json, Number(position))})` : '';
    throw new Error(`It is not valid JSON: ${message}${line}`, { cause: error });
  }
}

/** Comments and last commas are allowed, as in an editor's settings, and so are Markdown's fences. */
function parseEntries(text: string): [string, unknown][] {
  if (text.includes('\ufffd')) {
    throw new Error(`Line ${lineOf(text, text.indexOf('\ufffd'))} is in another encoding. Save the file as UTF-8`);
  }
  const json = blank(blank(text, COMMENT), LAST_COMMA);
  const value = json.trim() === '' ? undefined : parseJson(json);
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    throw new Error('Expected an object of definitions by their tags, such as { "en-GB": { "symbols": { … } } }');
  }
  requireUniqueKeys(json);
  return Object.entries(value);
}

/** Each after the entry that it takes its data from: its parent's, or else that of a shorter form of its tag. */
function sortByParents(entries: readonly [string, unknown][]): [string, unknown][] {
  const byKey = new Map(entries.map((entry) => [entry[0].toLowerCase(), entry]));
  const sorted = new Set<[string, unknown]>();

  function visit(entry: [string, unknown], path: readonly string[]): void {
    const [tag, definition] = entry;
    if (path.includes(tag)) throw new Error(`The parents make a cycle: ${[...path, tag].join(' > ')}. Change one`);
    const { parent } = Object(definition) as { parent?: unknown };
    const subtags = (typeof parent === 'string' ? parent : tag.replace(/-?[^-]*$/, '')).toLowerCase().split('-');
    const source = subtags.map((_, count) => byKey.get(subtags.slice(0, count + 1).join('-'))).findLast(Boolean);
    if (source && source !== entry && !sorted.has(source)) visit(source, [...path, tag]);
    sorted.add(entry);
  }

  for (const entry of entries) visit(entry, []);
  return [...sorted];
}

/** Checks all of it, as `defineLocale` would. */
export function readDefinitionFile(path: string): DefinitionFile {
  const text = readTextFile(path, 'file');
  try {
    const entries = sortByParents(parseEntries(text));
    const byTag: DefinitionsByTag = createDictionary();
    for (const [tag, definition] of entries) addDefinition(byTag, tag, definition);
    return { entries, byTag };
  } catch (error) {
    throw new UsageError(`In "${path}": ${(error as Error).message}`, { cause: error });
  }
}
