/** The encoder for core/src/packs/compressed-text.ts. */
import { FIRST_LITERAL, MIN_COPY } from '../../../core/src/packs/compressed-text.ts';
import { countValues, writeCode, type BitWriter } from './bit-writer.ts';
import { createCopyFinder, type Copies } from './copies.ts';

const GUESSED_BITS = 6;

/** A literal has length 1 and distance 0. */
interface Step {
  readonly symbol: number;
  readonly length: number;
  readonly distance: number;
}

/** In bits. */
type Price = (symbol: number) => number;

function countPlainBits(value: number): number {
  return Math.max(0, 30 - Math.clz32(value));
}

function rangeOf(value: number): number {
  const count = countPlainBits(value);
  return 2 * count + (value >> count);
}

function listSymbols(steps: readonly Step[]): number[] {
  return steps.map(({ symbol }) => symbol);
}

function listDistances(steps: readonly Step[]): number[] {
  return steps.filter(({ distance }) => distance).map(({ distance }) => rangeOf(distance - 1));
}

/** One that has not been seen counts as a little rarer than any that has. */
function learnPrices(symbols: readonly number[]): Price {
  const counts = countValues(symbols);
  const priceOf = (count: number): number => Math.log2((symbols.length + 1) / count);
  const prices = new Map(Array.from(counts, ([symbol, count]) => [symbol, priceOf(count)]));
  const unseen = priceOf(0.25);
  return (symbol) => prices.get(symbol) ?? unseen;
}

/** With the plain bits. */
function priceRanges(price: Price): Float64Array {
  return Float64Array.from({ length: FIRST_LITERAL }, (_, range) => price(range) + Math.max(0, (range >> 1) - 1));
}

/** The cheapest way through the text, found from its end. */
function chooseSteps(text: string, copies: Copies, symbolPrice: Price, distancePrice: Price): Step[] {
  const [lengthPrices, distancePrices] = [symbolPrice, distancePrice].map(priceRanges);
  const toEnd = new Float64Array(text.length + 1);
  const lengths = new Int32Array(text.length).fill(1);
  const distances = new Int32Array(text.length);
  for (let place = text.length - 1; place >= 0; place--) {
    let best = symbolPrice(FIRST_LITERAL + text.charCodeAt(place)) + toEnd[place + 1];
    for (let copy = copies.starts[place], length = MIN_COPY; copy < copies.starts[place + 1]; copy++) {
      const ofDistance = distancePrices[rangeOf(copies.distances[copy] - 1)];
      for (; length <= copies.lengths[copy]; length++) {
        const price = ofDistance + lengthPrices[rangeOf(length - MIN_COPY)] + toEnd[place + length];
        if (price >= best) continue;
        best = price;
        lengths[place] = length;
        distances[place] = copies.distances[copy];
      }
    }
    toEnd[place] = best;
  }
  const steps: Step[] = [];
  for (let place = 0; place < text.length; place += lengths[place]) {
    const symbol = distances[place] ? rangeOf(lengths[place] - MIN_COPY) : FIRST_LITERAL + text.charCodeAt(place);
    steps.push({ symbol, length: lengths[place], distance: distances[place] });
  }
  return steps;
}

/** The steps are chosen by a guess at the prices, and again by the prices that this choice leads to. */
function findSteps(text: string, copies: Copies): Step[] {
  const guess: Price = () => GUESSED_BITS;
  const draft = chooseSteps(text, copies, guess, guess);
  return chooseSteps(text, copies, learnPrices(listSymbols(draft)), learnPrices(listDistances(draft)));
}

function writeSteps(writer: BitWriter, steps: readonly Step[]): void {
  const writeSymbol = writeCode(writer, listSymbols(steps));
  const writeDistance = writeCode(writer, listDistances(steps));
  for (const { symbol, length, distance } of steps) {
    writeSymbol(symbol);
    if (!distance) continue;
    writer.writeBits(length - MIN_COPY, countPlainBits(length - MIN_COPY));
    writeDistance(rangeOf(distance - 1));
    writer.writeBits(distance - 1, countPlainBits(distance - 1));
  }
}

/** Gives the function that writes a text which follows `preamble`. */
export function createCompressor(preamble: string): (writer: BitWriter, text: string) => void {
  const findCopies = createCopyFinder(preamble);
  return (writer, text) => writeSteps(writer, findSteps(text, findCopies(text)));
}
