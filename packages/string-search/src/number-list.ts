/** A list of whole numbers that grows. It is a typed array where the engine has them, which takes far less memory. */
import { append } from '../../core/src/es5/lists.ts';

export interface NumberList {
  /** Those from `length` on are spare. */
  values: number[];
  length: number;
  /** Whether every value is below 65,536. */
  readonly isNarrow: boolean;
}

const hasTypedArrays = typeof Int32Array === 'function' && typeof Uint16Array === 'function';

function allocate(capacity: number, isNarrow: boolean): number[] {
  if (hasTypedArrays) return (isNarrow ? new Uint16Array(capacity) : new Int32Array(capacity)) as unknown as number[];
  const values: number[] = [];
  while (values.length < capacity) append(values, 0);
  return values;
}

export function createNumberList(capacity: number, isNarrow: boolean): NumberList {
  return { values: allocate(capacity, isNarrow), length: 0, isNarrow };
}

function resize(list: NumberList, capacity: number): void {
  const { values, length } = list;
  const resized = allocate(capacity, list.isNarrow);
  for (let index = 0; index < length; index++) resized[index] = values[index];
  list.values = resized;
}

export function addNumber(list: NumberList, value: number): void {
  if (list.length === list.values.length) resize(list, 2 * list.length + 16);
  list.values[list.length++] = value;
}

/** The values, with few spare ones after them. */
export function finish(list: NumberList): readonly number[] {
  if (list.values.length > 1.1 * list.length) resize(list, list.length);
  return list.values;
}
