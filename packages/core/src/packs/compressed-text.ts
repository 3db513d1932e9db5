/** Compressed text, which is decompressed as far as it is read. The encoder is cli/src/packing/compress.ts. */
import { createDictionary } from '../es5/records.ts';
import { readCode, type BitReader } from './bits.ts';

/** A symbol below this is the range of a copy's length, and any other this much more than a UTF-16 code unit. */
export const FIRST_LITERAL = 64;

export const MIN_COPY = 3;

/** Bounds the arguments of one call. */
const CHUNK_LENGTH = 4096;

/** A typed array, if the engine has those, with whichever of these methods it has. */
type Units = { [index: number]: number } & {
  readonly subarray?: (start: number, end: number) => unknown;
  readonly copyWithin?: (target: number, start: number, end: number) => unknown;
};

export type TextReader = (start: number, end: number) => string;

/** The ranges are 0, 1, 2, 3, 4-5, 6-7, 8-11 and so on. Plain bits tell a number's place in its range. */
function readInRange(reader: BitReader, range: number): number {
  if (range < 4) return range;
  const count = (range >> 1) - 1;
  return ((2 + (range & 1)) << count) + reader.readBits(count);
}

function toText(units: Units, start: number, end: number): string {
  let text = '';
  for (let from = start; from < end; from += CHUNK_LENGTH) {
    const to = Math.min(from + CHUNK_LENGTH, end);
    if (units.subarray) text += String.fromCharCode.apply(undefined, units.subarray(from, to) as number[]);
    else for (let index = from; index < to; index++) text += String.fromCharCode(units[index]);
  }
  return text;
}

/** Copies may reach into `preamble`, as though the text followed it. */
export function openCompressedText(reader: BitReader, length: number, preamble: string): TextReader {
  const units = (typeof Uint16Array === 'function' ? new Uint16Array(length) : createDictionary()) as Units;
  const symbols = readCode(reader);
  const distances = readCode(reader);
  const { readSymbol } = reader;
  const canCopy = !!units.copyWithin;
  let decoded = 0;
  return (start, end) => {
    let written = decoded;
    while (written < end) {
      const symbol = readSymbol(symbols);
      if (symbol >= FIRST_LITERAL) {
        units[written++] = symbol - FIRST_LITERAL;
        continue;
      }
      const count = MIN_COPY + readInRange(reader, symbol);
      const distance = 1 + readInRange(reader, readSymbol(distances));
      let from = written - distance;
      if (canCopy && from >= 0 && count <= distance) {
        units.copyWithin!(written, from, from + count);
        written += count;
        continue;
      }
      for (const last = written + count; written < last; from++) {
        units[written++] = from < 0 ? preamble.charCodeAt(preamble.length + from) : units[from];
      }
    }
    decoded = written;
    return toText(units, start, end);
  };
}
