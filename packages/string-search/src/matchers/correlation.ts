/** Cross-correlation by the fast Fourier transform. */
import { append } from '../../../core/src/es5/lists.ts';

/** A list of complex numbers. */
export interface Signal {
  readonly real: number[];
  readonly imaginary: number[];
}

/** `size` zeros. A typed array keeps fractions unboxed, which makes the transform several times as fast. */
function createNumbers(size: number): number[] {
  if (typeof Float64Array === 'function') return new Float64Array(size) as unknown as number[];
  const numbers: number[] = [];
  while (numbers.length < size) append(numbers, 0);
  return numbers;
}

export function createSignal(size: number): Signal {
  return { real: createNumbers(size), imaginary: createNumbers(size) };
}

/** The first half of the `size` roots of unity, clockwise. */
function findRoots(size: number): Signal {
  const roots = createSignal(size >> 1);
  for (let index = 0; index < size >> 1; index++) {
    roots.real[index] = Math.cos((2 * Math.PI * index) / size);
    roots.imaginary[index] = -Math.sin((2 * Math.PI * index) / size);
  }
  return roots;
}

/** The numbers below `size`, a power of two, each with its bits in reverse order. */
function reverseBits(size: number): number[] {
  const order = [0];
  for (let index = 1; index < size; index++) append(order, (order[index >> 1] >> 1) | (index & 1 ? size >> 1 : 0));
  return order;
}

/** The discrete Fourier transform of `signal`, padded with zeros to the length of `order`. */
function transform(signal: Signal, order: readonly number[], roots: Signal): Signal {
  const size = order.length;
  const { real, imaginary } = createSignal(size);
  const { real: cosines, imaginary: sines } = roots;
  for (let index = 0; index < signal.real.length; index++) {
    real[order[index]] = signal.real[index];
    imaginary[order[index]] = signal.imaginary[index];
  }
  for (let half = 1; half < size; half *= 2) {
    const stride = size / (2 * half);
    for (let block = 0; block < size; block += 2 * half) {
      for (let even = block, turn = 0; even < block + half; even++, turn += stride) {
        const odd = even + half;
        const turnedReal = real[odd] * cosines[turn] - imaginary[odd] * sines[turn];
        const turnedImaginary = real[odd] * sines[turn] + imaginary[odd] * cosines[turn];
        real[odd] = real[even] - turnedReal;
        imaginary[odd] = imaginary[even] - turnedImaginary;
        real[even] += turnedReal;
        imaginary[even] += turnedImaginary;
      }
    }
  }
  return { real, imaginary };
}

/** For each start at which `short` fits into `long`, the sum of the dot products of the values that then meet. */
export function correlate(long: Signal, short: Signal): number[] {
  let size = 1;
  while (size < long.real.length) size *= 2;
  const order = reverseBits(size);
  const roots = findRoots(size);
  const x = transform(long, order, roots);
  const y = transform(short, order, roots);
  // The conjugate of x, times y. Transforming that forward has the same real part as inverting its conjugate.
  const product = createSignal(size);
  for (let index = 0; index < size; index++) {
    product.real[index] = (x.real[index] * y.real[index] + x.imaginary[index] * y.imaginary[index]) / size;
    product.imaginary[index] = (x.real[index] * y.imaginary[index] - x.imaginary[index] * y.real[index]) / size;
  }
  return transform(product, order, roots).real;
}
