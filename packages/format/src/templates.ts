/** From the first argument of `format` or `fmt` to a parsed template, through a bounded cache. */
import { parseTemplate, type ValuePositions } from './parse.ts';
import type { Piece } from './template.ts';

const MAX_KEPT = 500;
const MAX_KEY_LENGTH = 2000;

/** What a tagged template's value is shown as in errors. */
const VALUE_MARK = '$';

let kept: Record<string, Piece | undefined> | undefined;
let keptCount = 0;

function keep(key: string, template: Piece): Piece {
  if (key.length > MAX_KEY_LENGTH) return template;
  if (!kept || ++keptCount > MAX_KEPT) {
    kept = Object.create(null) as Record<string, Piece>;
    keptCount = 1;
  }
  return (kept[key] = template);
}

export function getWrittenTemplate(source: unknown): Piece {
  if (typeof source !== 'string') throw new TypeError(`The template must be a string, not ${typeof source}`);
  const key = `:${source}`;
  return kept?.[key] ?? keep(key, parseTemplate(source, undefined));
}

function parseTaggedTemplate(strings: readonly string[]): Piece {
  const values = Object.create(null) as ValuePositions;
  let source = strings[0];
  for (let index = 1; index < strings.length; index++) {
    values[source.length] = index;
    source += VALUE_MARK + strings[index];
  }
  return parseTemplate(source, values);
}

export function getTaggedTemplate(strings: unknown): Piece {
  const misuse = 'fmt is a tag for template literals with valid escapes. For a string, call format';
  if (!Array.isArray(strings) || strings.length === 0) throw new TypeError(misuse);
  let key = '';
  for (const text of strings as unknown[]) {
    if (typeof text !== 'string') throw new TypeError(misuse);
    key += `${text.length}:${text}`;
  }
  return kept?.[key] ?? keep(key, parseTaggedTemplate(strings as string[]));
}
