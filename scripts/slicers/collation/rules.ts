/** The parser of collation rules: https://www.unicode.org/reports/tr35/tr35-collation.html#Rules */
import { expandRanges } from './fractional-uca.ts';

/** 0 is the primary level. */
export type RuleLevel = 0 | 1 | 2;

export interface Setting {
  readonly kind: 'setting';
  readonly name: string;
  readonly value: string;
}

export interface Reset {
  readonly kind: 'reset';
  /** The level of `[before n]`. */
  readonly before: RuleLevel | undefined;
  /** A logical position such as "last regular", in place of the text. */
  readonly position: string | undefined;
  readonly text: string;
}

export interface Relation {
  readonly kind: 'relation';
  /** Undefined for `=`, and for `<<<<`, whose level ECMA-402 never compares. */
  readonly level: RuleLevel | undefined;
  readonly prefix: string;
  readonly text: string;
  readonly extension: string;
}

export type Rule = Setting | Reset | Relation;

const SPACE = String.raw`(?:\p{Pattern_White_Space}|#[^\n]*(?:\n|$))*`;
/** Quoted text, escapes, and anything but white space and ASCII punctuation. */
const TEXT = String.raw`(?:'[^']*'|\\.|[^\p{Pattern_White_Space}!-\/:-@\[-\x60\{-~])+`;

function token(pattern: string): RegExp {
  return new RegExp(SPACE + pattern, 'uy');
}

const SETTING = token(String.raw`\[(\w+) *(\[[^\]]*\]|[^\]]*)\]`);
const RESET = token(String.raw`&${SPACE}(?:\[before ([123])\]${SPACE})?(?:\[([a-z ]+)\]|(${TEXT}))`);
const STARRED = token(String.raw`(<{1,4}|=)\*${SPACE}(${TEXT}(?:-${TEXT})*)`);
const RELATION = token(
  String.raw`(<{1,4}|=)${SPACE}(?:(${TEXT})${SPACE}\|${SPACE})?(${TEXT})(?:${SPACE}/${SPACE}(${TEXT}))?`,
);
const END = token('$');

const LEVELS: Record<string, RuleLevel | undefined> = { '<': 0, '<<': 1, '<<<': 2 };

function unescape(text: string): string {
  return text.replace(/\\(?:u(\p{AHex}{4})|U(\p{AHex}{8})|(.))|''?/gu, (match, short, long, literal) => {
    if (match.startsWith("'")) return match.slice(1);
    return literal ?? String.fromCodePoint(parseInt(short ?? long, 16));
  });
}

/** The code points of a set such as `[a-c \u0300]`. */
export function parseSet(set: string): number[] {
  return expandRanges(unescape(set.slice(1, -1).replace(/\s/g, '')));
}

function starredRelations(operator: string, characters: string): Relation[] {
  return expandRanges(unescape(characters)).map((codePoint) => {
    const text = String.fromCodePoint(codePoint);
    return { kind: 'relation', level: LEVELS[operator], prefix: '', text, extension: '' };
  });
}

const READERS: [RegExp, (...groups: (string | undefined)[]) => Rule[]][] = [
  [SETTING, (name, value) => [{ kind: 'setting', name: name!, value: value! }]],
  [
    RESET,
    (before, position, text = '') => [
      { kind: 'reset', before: LEVELS['<'.repeat(Number(before ?? 0))], position, text: unescape(text) },
    ],
  ],
  [STARRED, (operator, characters) => starredRelations(operator!, characters!)],
  [
    RELATION,
    (operator, prefix = '', text, extension = '') => [
      {
        kind: 'relation',
        level: LEVELS[operator!],
        prefix: unescape(prefix),
        text: unescape(text!),
        extension: unescape(extension),
      },
    ],
  ],
];

export function parseRules(source: string): Rule[] {
  const chunks: Rule[][] = [];
  let position = 0;
  const matchesHere = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    return pattern.exec(source);
  };
  while (!matchesHere(END)) {
    const reader = READERS.find(([pattern]) => matchesHere(pattern));
    if (!reader)
      throw new SyntaxError(`Invalid collation rule: ${JSON.stringify(source.slice(position, position + 60))}`);
    const [matched, ...groups] = matchesHere(reader[0])!;
    chunks.push(reader[1](...groups));
    position += matched.length;
  }
  return chunks.flat();
}
