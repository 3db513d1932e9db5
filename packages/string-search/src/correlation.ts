/** Cross-correlation by the fast Fourier transform. */
import { append, map } from '../../core/src/lists.ts';

/** A list of complex numbers. */
export interface Signal {
  readonly real: number[];
  readonly imaginary: number[];
}

/** The numbers below `size`, a power of two, each with its bits in reverse order. */
function reverseBits(size: number): number[] {
  const order = [0];
  for (let index = 1; index < size; index++) append(order, (order[index >> 1] >> 1) | (index & 1 ? size >> 1 : 0));
  return order;
}

/** The discrete Fourier transform of `signal`, padded with zeros to `size`. */
function transform(signal: Signal, size: number): Signal {
  const order = reverseBits(size);
  const real = map(order, (index) => (index < signal.real.length ? signal.real[index] : 0));
  const imaginary = map(order, (index) => (index < signal.real.length ? signal.imaginary[index] : 0));
  const cosines = map(order, (_reversed, index) => Math.cos((2 * Math.PI * index) / size));
  const sines = map(order, (_reversed, index) => -Math.sin((2 * Math.PI * index) / size));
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
  const x = transform(long, size);
  const y = transform(short, size);
  // The conjugate of x, times y. Transforming that forward has the same real part as inverting its conjugate.
  const real = map(x.real, (value, index) => value * y.real[index] + x.imaginary[index] * y.imaginary[index]);
  const imaginary = map(x.real, (value, index) => value * y.imaginary[index] - x.imaginary[index] * y.real[index]);
  return map(transform({ real, imaginary }, size).real, (sum) => sum / size);
}
