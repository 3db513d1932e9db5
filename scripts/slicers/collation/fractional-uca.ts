/**
 * The reader of FractionalUCA.txt:
 * https://www.unicode.org/reports/tr35/tr35-collation.html#File_Format_FractionalUCA_txt
 * Weights stay strings of hexadecimal bytes, which sort as the weights do. An ignorable one is "".
 */
import { readText } from '../../lib/sources.ts';
import { codePointsOf } from './unicode-data.ts';

export interface FractionalElement {
  /** A number is the code point of an ideograph, and stands for its weight. */
  readonly primary: string | number;
  readonly secondary: string;
  /** Without the case bits. */
  readonly tertiary: string;
  readonly letterCase: number;
}

export interface FractionalEntry {
  readonly prefix: number[];
  readonly codePoints: number[];
  readonly elements: FractionalElement[];
  readonly comment: string;
}

export interface FractionalUca {
  readonly entries: FractionalEntry[];
  /** The first and the last code point of each range of ideographs, in the UCA's order. */
  readonly ideographs: number[];
  readonly radicalStrokeOrder: number[];
  /** The byte that a line such as `[fixed secondary common byte 05]` gives. */
  fixedByte(name: string): string;
}

function parseHex(text: string): number[] {
  return (text.match(/[0-9A-F]+/g) ?? []).map((digits) => parseInt(digits, 16));
}

function createElement(primary: string | number, secondary: string, caseAndTertiary: string): FractionalElement {
  const [leadByte = 0] = parseHex(caseAndTertiary.slice(0, 2));
  const withoutCase = (leadByte & 0x3f).toString(16).toUpperCase().padStart(2, '0') + caseAndTertiary.slice(2);
  return { primary, secondary, tertiary: caseAndTertiary && withoutCase, letterCase: leadByte >> 6 };
}

function parseElement(text: string, common: string): FractionalElement {
  const [primary, ...lower] = text.replaceAll(' ', '').split(',');
  if (!primary.startsWith('U+')) return createElement(primary, lower[0], lower[1]);
  return createElement(parseHex(primary)[0], lower.at(-2) ?? common, lower.at(-1) ?? common);
}

/** The members of a list such as "丁-丆万". */
export function expandRanges(text: string): number[] {
  return [...text.matchAll(/(.)(?:-(.))?/gsu)].flatMap(([, from, to = from]) => {
    const [first, last] = codePointsOf(from + to);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

export function readFractionalUca(): FractionalUca {
  const text = readText('cldr/3rdparty/cldr/common/uca/FractionalUCA.txt');
  const fixedByte = (name: string): string => new RegExp(`^\\[fixed ${name} byte (..)]`, 'm').exec(text)![1];
  const common = fixedByte('secondary common');
  const lines = text.matchAll(/^(?:([0-9A-F ]+)\|)?([0-9A-F ]+);\s*\[([^#]*)]\s*#(.*)$/gm);
  const entries = [...lines].map(([, prefix = '', codePoints, elements, comment]) => ({
    prefix: parseHex(prefix),
    codePoints: parseHex(codePoints),
    elements: elements.split('][').map((element) => parseElement(element, common)),
    comment,
  }));
  const ranges = /^\[Unified_Ideograph (.*)]/m.exec(text)![1].split(' ').map(parseHex);
  const radicals = [...text.matchAll(/^\[radical .*:(.*)]/gm)];
  return {
    entries,
    ideographs: ranges.flatMap(([first, last = first]) => [first, last]),
    radicalStrokeOrder: radicals.flatMap(([, members]) => expandRanges(members)),
    fixedByte,
  };
}
