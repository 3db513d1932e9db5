/** Compressed text, which is decompressed as far as it is read. The encoder is cli/src/packing/compress.ts. */
import { createDictionary } from '../es5/records.ts';
import { codeNumber, CONTEXTS, createUnits, type Coder, type Units } from './range-coding.ts';

/** The contexts of the range code. The rest are those of a symbol, by the code unit before it. */
export const HEADER = 0;
export const DISTANCE = 1;
export const SYMBOL = 2;

/** A symbol below this is the length of a copy, and any other this much more than a UTF-16 code unit. */
export const FIRST_LITERAL = 256;

/** The table of symbols gives each as the step from the one before, modulo this. */
export const SYMBOLS = FIRST_LITERAL + 0x10000;

/** Bounds the arguments of one call. */
const CHUNK_LENGTH = 4096;

export function contextAfter(unit: number): number {
  return SYMBOL + 1 + (unit % (CONTEXTS - SYMBOL - 1));
}

export function readHeaderNumber(decoder: Coder): number {
  return codeNumber(decoder, HEADER, HEADER);
}

function readSymbols(decoder: Coder): Units {
  const symbols = createDictionary() as Units;
  for (let count = readHeaderNumber(decoder), rank = 0, symbol = 0; rank < count; rank++) {
    symbols[rank] = symbol = (symbol + readHeaderNumber(decoder)) % SYMBOLS;
  }
  return symbols;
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

/** Gives the function that reads a range of the text. Copies may reach into `preamble`, as though the text followed it. */
export function openCompressedText(decoder: Coder, preamble: string): (start: number, end: number) => string {
  const units = createUnits(readHeaderNumber(decoder));
  const symbols = readSymbols(decoder);
  let written = 0;
  return (start, end) => {
    while (written < end) {
      const symbol = symbols[codeNumber(decoder, contextAfter(written && units[written - 1]), SYMBOL)];
      if (symbol >= FIRST_LITERAL) {
        units[written++] = symbol - FIRST_LITERAL;
        continue;
      }
      let from = written - codeNumber(decoder, DISTANCE, DISTANCE);
      for (const last = written + symbol; written < last; from++) {
        units[written++] = from < 0 ? preamble.charCodeAt(preamble.length + from) : units[from];
      }
    }
    return toText(units, start, end);
  };
}
